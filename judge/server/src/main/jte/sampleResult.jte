@import gavel.internal.judge.feedback.Sample
@param gavel.internal.server.course.Exercise exercise
@param gavel.internal.judge.result.TestResult test
!{java.util.Optional<Sample> shown = java.util.Optional.ofNullable(exercise).flatMap(it -> it.sample(test.name()));}
<details open="${!test.accepted()}">
  <summary><b>Sample ${test.name()}</b> @template.badge(test.verdict())</summary>
  @if(!test.message().isEmpty())<p>@template.message(test)</p>@endif
  @template.diagnosis(test.diagnosis())
  <div class="pair">
    @if(shown.isPresent())@template.sample(shown.get(), "Expected")@endif
    @if(!test.output().isEmpty() || (!test.accepted() && shown.map(Sample::showsOutput).orElse(true)))<div><h3>Printed</h3><pre tabindex="0">${test.output()}</pre></div>@endif
  </div>
  @if(!test.errors().isBlank())<h3>Standard error</h3><pre tabindex="0">${test.errors()}</pre>@endif
</details>
