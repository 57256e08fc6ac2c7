@import gavel.internal.server.course.ProblemView
@import gavel.internal.server.page.Frame
@param Frame frame
@param java.util.List<ProblemView> views
@template.layout(frame = frame, body = @`
  @if(frame.teacher() && frame.course().records().accounts().count() == 0)
    <p class="notice">Nobody is enrolled yet. <a href="/students">Import your roster</a> to get a sign-in link for each student.</p>
  @endif
  <div class="scroll"><table>
    <thead><tr><th>Problem</th><th class="number">${frame.teacher() ? "Points" : "Your best"}</th>@if(frame.teacher())<th>Manage</th>@endif</tr></thead>
    <tbody>
    @for(ProblemView view : views)
      <tr>
        <th scope="row">@if(frame.teacher() || view.state() != ProblemView.State.UPCOMING)<a href="${Frame.address(view.name())}">${view.title()}</a>@else${view.title()}@endif<div class="quiet">@template.state(frame, view)</div></th>
        <td class="number">@if(!frame.teacher())${Frame.points(view.best())} of @endif${Frame.points(view.points())}@if(!view.withheld().isEmpty())<div class="quiet"><small>+ hidden</small></div>@endif</td>
        @if(frame.teacher())<td><a href="${Frame.address(view.name())}/settings" aria-label="Settings of ${view.title()}">Settings</a></td>@endif
      </tr>
    @endfor
    </tbody>
  </table></div>
`)
