@import gavel.internal.run.Verdict
@param gavel.internal.server.page.Frame frame
@param gavel.internal.server.store.Slice<gavel.internal.server.course.SubmissionView> list
@template.layout(frame = frame, body = @`
  <form class="row" method="get" action="/submissions">
    @template.problemChoice(frame, "Problem")
    @if(frame.staff())
      <input type="hidden" name="student" value="${frame.call().query().text("student")}">
      <label>Result <select name="verdict">
        <option value="">All results</option>
        @for(Verdict verdict : Verdict.values())<option value="${verdict.name()}" selected="${verdict == frame.call().query().verdict()}">${gavel.internal.server.page.Frame.words(verdict)}</option>@endfor
      </select></label>
    @endif
    <button class="second">Show</button>
  </form>
  @template.rows(frame, list.items())
  @template.pager(frame, list.next())
`)
