@import gavel.internal.server.course.ProblemView
@import gavel.internal.server.course.Scoreboard
@import gavel.internal.server.page.Frame
@param Frame frame
@param Scoreboard board
!{gavel.internal.server.store.Account me = frame.call().viewer().student();}
@template.layout(frame = frame, body = @`
  @if(frame.teacher())
    !{boolean on = frame.course().records().settings().scoreboard();}
    <form class="row" method="post" action="/scoreboard">@template.csrf(frame)<input type="hidden" name="enabled" value="${Boolean.toString(!on)}">
      <p>${on ? "Students see this page, with everyone's names." : "Students cannot see this page."}</p><button class="second">${on ? "Turn it off" : "Turn it on"}</button>
    </form>
  @endif
  <p class="quiet">These are the points from the tests, less any late penalty. Marks by hand do not count here.@if(board.problems().stream().anyMatch(view -> !view.withheld().isEmpty())) Hidden tests do not count here until they are revealed.@endif</p>
  @if(board.lines().items().isEmpty())
    <p class="quiet">Nothing has been judged yet.</p>
  @else
    <div class="scroll" tabindex="0"><table>
      <thead><tr><th class="number">Rank</th><th>Student</th><th class="number">Total</th>@for(ProblemView view : board.problems())<th class="number">${view.title()}</th>@endfor</tr></thead>
      <tbody>
      @for(Scoreboard.Line line : board.lines().items())
        <tr>
          <td class="number">${line.place().rank()}</td>
          <th scope="row">${line.place().name()}@if(me != null && me.id() == line.place().student()) <b>(you)</b>@endif</th>
          <td class="number"><b>${Frame.points(line.place().total())}</b></td>
          @for(ProblemView view : board.problems())<td class="number">${Frame.points(line.scores().get(view.name()))}</td>@endfor
        </tr>
      @endfor
      </tbody>
    </table></div>
  @endif
  @template.pager(frame, board.lines().next())
`)
