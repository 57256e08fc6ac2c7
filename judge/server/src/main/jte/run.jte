@import gavel.internal.server.page.Frame
@import gavel.internal.judge.result.Result
@import gavel.internal.judge.result.TestResult
@param Frame frame
@param gavel.internal.server.page.RunView shown
<div id="run" aria-live="polite" data-source="${shown == null ? null : "/runs/" + shown.run().id()}">
  @if(shown != null && shown.run().result() == null)
    <div class="card" data-pending><p class="headline">${shown.run().status() == gavel.internal.server.store.Submission.Status.RUNNING ? "Running" : "Waiting to run"}</p>
      <noscript><p><a href="/runs/${shown.run().id()}" target="_blank">Look again, in a new tab</a></p></noscript></div>
  @elseif(shown != null)
    !{Result result = shown.run().result(); java.util.List<TestResult> tests = result.samples().tests(); boolean own = shown.run().input() != null;}
    <div class="card">
      <p class="headline">
        @if(result.judgeFailed())@template.badge(gavel.internal.run.Verdict.JE) The judge failed, which is not your fault. Run it again.
        @elseif(tests.isEmpty() && !result.isUnbuilt())No error was found. There is no sample to run it on.
        @elseif(own && result.samples().firstFailure().isEmpty() && !result.isUnbuilt())It ran to its end
        @else @template.badge(result.verdict())@if(!own && !tests.isEmpty()) ${tests.stream().filter(TestResult::accepted).count()} of ${gavel.internal.base.text.Excerpt.count(tests.size(), "sample")} passed@endif
        @endif
      </p>
      @for(String note : result.notes())<p class="quiet">Note: ${note}</p>@endfor
      @template.lines(shown.lines())
      @if(!result.message().isEmpty())<pre tabindex="0">${result.message()}</pre>@endif
      @for(TestResult test : tests)
        @if(own)
          @if(!test.message().isEmpty())<p>@template.message(test)</p>@endif
          @template.diagnosis(test.diagnosis())
          <h3>Printed</h3>@if(test.output().isEmpty())<p class="quiet">Nothing.</p>@else<pre tabindex="0">${test.output()}</pre>@endif
          @if(!test.errors().isBlank())<h3>Standard error</h3><pre tabindex="0">${test.errors()}</pre>@endif
        @else
          @template.sampleResult(shown.exercise(), test)
        @endif
      @endfor
      <p class="quiet"><small>${shown.run().fileName()}@if(!result.toolchain().isEmpty()), run with ${result.toolchain()}@endif. Nothing was handed in.</small></p>
    </div>
  @endif
</div>
