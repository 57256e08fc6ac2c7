@import gavel.internal.base.unit.Seconds
@import gavel.internal.judge.result.TestPoints
@import gavel.internal.judge.result.TestResult
@param gavel.internal.server.page.Frame frame
@param gavel.internal.judge.result.DatasetResult set
@param long submission
!{java.util.List<TestPoints> points = TestPoints.of(set); TestResult first = set.firstFailure().orElse(null);}
<div class="scroll"><table class="${set.hasUnitTests() ? "tests junit" : "tests"}">
  @for(int i = 0; i < set.tests().size(); i++)
    !{TestResult test = set.tests().get(i); boolean more = !test.accepted() && (test.unit() != null ? !(test.message() + test.errors()).isBlank() : !test.diagnosis().isEmpty() || !test.errors().isBlank());}
    <tr class="${more ? "explained" : null}">
      <th scope="row">@if(frame.staff() && submission > 0 && test.unit() == null)<a href="/submissions/${submission}/test?dataset=${gavel.internal.server.page.Frame.encoded(set.name())}&test=${gavel.internal.server.page.Frame.encoded(test.name())}">${test.name()}</a>@else${test.name()}@endif</th><td>@template.badge(test.verdict())</td>
      @if(!points.isEmpty())<td class="number">${points.get(i).toString()}</td>@endif
      @if(frame.staff() && !set.hasUnitTests())<td class="number wide">${Seconds.measured(test.cpu())}</td><td class="number wide">${test.memory().toString()}</td>@endif
      @if(test.unit() == null)<td class="rest">@template.message(test)</td>@endif
    </tr>
    @if(more)
      <tr><td class="more" colspan="${set.hasUnitTests() ? (points.isEmpty() ? 2 : 3) : (frame.staff() ? 5 : 3)}">
        @if(test.unit() != null && !test.message().isEmpty())<p class="assertion">${test.message()}</p>@endif
        @if(test.diagnosis().diff().isEmpty())@template.diagnosis(test.diagnosis())
        @else<details open="${test.equals(first)}"><summary>Where it differs</summary>@template.diagnosis(test.diagnosis())</details>
        @endif
        @if(!test.errors().isBlank())<details><summary>${test.unit() == null ? "Standard error" : "Trace and standard error"}</summary><pre tabindex="0">${test.errors()}</pre></details>@endif
      </td></tr>
    @endif
  @endfor
</table></div>
