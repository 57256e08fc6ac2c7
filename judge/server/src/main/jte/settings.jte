@import gavel.internal.server.page.Frame
@import gavel.internal.server.store.Schedules
@param Frame frame
@param gavel.internal.server.course.ProblemView view
@param gavel.internal.server.store.Slice<Schedules.Extension> extensions
!{long outdated = frame.course().records().submissions().outdated(view.name(), view.exercise().pack().hash());}
@template.layout(frame = frame, body = @`
  <p class="quiet">@template.state(frame, view) · <a href="${Frame.address(view.name())}">Statement</a></p>
  <form class="card" method="post" action="${Frame.address(view.name())}/schedule">
    <h2>Times</h2>
    @template.csrf(frame)
    <div class="row">
      <label>Opens <input type="datetime-local" name="opens" value="${frame.local(view.schedule().opens())}"></label>
      <label>Closes <input type="datetime-local" name="closes" value="${frame.local(view.schedule().closes())}"></label>
      <button>Save</button>
    </div>
    <p class="quiet">In the time zone ${frame.course().zone().getId()}. Leave one empty for no limit. Give an extension on <a href="/students">a student's page</a>.</p>
    @for(Schedules.Extension extension : extensions.items())<p><a href="/students/${extension.student()}">${extension.name()}</a> has until ${frame.when(extension.closes())}.</p>@endfor
    @template.pager(frame, extensions.next())
  </form>
  @if(!view.exercise().hidden().isEmpty())
    <form class="card" method="post" action="${Frame.address(view.name())}/revealed">
      <h2>Hidden datasets</h2>
      @template.csrf(frame)<input type="hidden" name="revealed" value="${Boolean.toString(!view.schedule().revealed())}">
      <p>${view.schedule().revealed() ? "Students see their verdicts and points." : "Students do not see their verdicts, and no total that they see counts them."}</p>
      <button class="second">${view.schedule().revealed() ? "Hide them again" : "Reveal them"}</button>
    </form>
  @endif
  <section class="card">
    <h2>Rejudging</h2>
    <p>@if(outdated > 0)<b>${gavel.internal.base.text.Excerpt.count(outdated, "result")} came from an earlier version of this problem.</b> @endif Rejudging keeps the earlier results, and does not hold up students' new submissions.</p>
    @template.rejudge(frame, "problem", view.name(), "Rejudge all its submissions")
  </section>
`)
