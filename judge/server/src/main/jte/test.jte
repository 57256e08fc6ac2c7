@import gavel.internal.server.page.Frame
@param Frame frame
@param gavel.internal.server.course.TestDetail test
!{gavel.internal.judge.result.TestResult result = test.result(); long id = test.submission().id(); String query = "?dataset=" + Frame.encoded(test.dataset()) + "&test=" + Frame.encoded(result.name());}
@template.layout(frame = frame, body = @`
  <p class="quiet"><a href="/submissions/${id}">Submission ${id}</a> · ${test.submission().author()} · students do not see this page</p>
  <p>@template.badge(result.verdict()) @template.message(result)</p>
  @template.diagnosis(result.diagnosis())
  @if(test.files() == null)<p class="alert">The problem has changed since this was judged, so its input and answer may be others now. Rejudge it to see them.</p>@endif
  @if(!test.arguments().isEmpty())<h3>Arguments</h3><pre tabindex="0">${String.join(" ", test.arguments())}</pre>@endif
  <div class="pair">
    @if(test.files() != null)
      <div><h3>Input (<a href="/submissions/${id}/test/input${query}">download</a>)</h3><pre tabindex="0">${test.start(true)}</pre></div>
      <div><h3>Expected (<a href="/submissions/${id}/test/answer${query}">download</a>)</h3><pre tabindex="0">${test.start(false)}</pre></div>
    @endif
    <div><h3>Printed</h3>
      @if(!result.output().isEmpty())<pre tabindex="0">${result.output()}</pre>
      @else<p class="quiet">${result.accepted() ? "An output that passes is not kept." : "Nothing, or it was not kept: only the first 20 tests of a group that fail keep theirs."}</p>@endif
    </div>
  </div>
  @if(!result.errors().isBlank())<h3>Standard error</h3><pre tabindex="0">${result.errors()}</pre>@endif
`)
