@import gavel.internal.server.course.ProblemView
@import gavel.internal.server.page.Frame
@param Frame frame
@param gavel.internal.server.store.Account student
@param java.util.List<ProblemView> views
@param java.util.Map<String, java.math.BigDecimal> best
@param gavel.internal.server.store.Slice<gavel.internal.server.course.SubmissionView> recent
@template.layout(frame = frame, body = @`
  <p class="quiet">${student.login()}@if(!student.email().isEmpty() && !student.email().equals(student.login())) · ${student.email()}@endif · sign-in link ${student.linkUsed() ? "used" : "not used yet"}</p>
  <div class="scroll"><table>
    <thead><tr><th>Problem</th><th class="number">Best</th><th>For this student</th><th>Extension (${frame.course().zone().getId()}; empty for none)</th></tr></thead>
    <tbody>
    @for(ProblemView view : views)
      !{java.time.Instant common = frame.course().records().schedules().of(view.name(), null).closes();}
      <tr>
        <th scope="row">${view.title()}</th>
        <td class="number">${Frame.points(best.get(view.name()))} of ${Frame.points(view.exercise().problem().points())}</td>
        <td>@template.state(frame, view)</td>
        <td>
          @if(common == null)<span class="quiet">It never closes.</span>
          @else
            <form class="row" method="post" action="/students/${student.id()}/extensions">@template.csrf(frame)<input type="hidden" name="problem" value="${view.name()}">
              <input type="datetime-local" name="closes" aria-label="Extension for ${view.title()}" value="${common.equals(view.schedule().closes()) ? "" : frame.local(view.schedule().closes())}"><button class="second">Save</button>
            </form>
          @endif
        </td>
      </tr>
    @endfor
    </tbody>
  </table></div>
  <h2>Latest submissions</h2>
  @template.rows(frame, recent.items())
  @if(recent.next() != null)<p><a href="/submissions?student=${student.id()}">All of them</a></p>@endif
  <div class="row">
    @template.rejudge(frame, "student", Long.toString(student.id()), "Rejudge all of this student's")
    <form method="post" action="/students/${student.id()}/link">@template.csrf(frame)<button class="second">Replace the sign-in link</button></form>
  </div>
`)
