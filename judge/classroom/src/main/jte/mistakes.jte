@import gavel.internal.base.text.Excerpt
@import gavel.internal.grade.mistakes.CommonMistakes
@param CommonMistakes mistakes
@param java.util.function.UnaryOperator<String> address
<div class="review">
@if(!mistakes.suspects().isEmpty())
<div class="alert"><b>Check ${mistakes.suspects().size() == 1 ? "this test" : "these tests"}.</b> Read the expected answer and the statement before the marks go out.
<ul>@for(CommonMistakes.SuspectTest test : mistakes.suspects().stream().limit(20).toList())<li>${test.finding()}</li>@endfor@if(mistakes.suspects().size() > 20)<li>And ${mistakes.suspects().size() - 20} more.</li>@endif</ul></div>
@endif
<p class="quiet">${mistakes.groups().isEmpty() ? "No two students fail in the same way." : "Each group fails the same tests with the same output, exception or compiler error."}@if(mistakes.alone() > 0) ${Excerpt.count(mistakes.alone(), "student")} ${mistakes.alone() == 1 ? "fails" : "fail"} in a way of their own.@endif</p>
@for(CommonMistakes.Group group : mistakes.groups())
!{CommonMistakes.Example example = group.example();}
<details class="entry" open="${group == mistakes.groups().get(0)}"><summary><b>${group.members().size()} students</b> ${group.title()}@if(example.test() != null && example.test().verdict() == gavel.internal.run.Verdict.WA) <span class="quiet">${Excerpt.line(example.test().message(), 90)}</span>@endif</summary>
<p>@for(CommonMistakes.Member member : group.members())<a class="who" href="${address.apply(member.key())}">${member.name()}</a> @endfor</p>
@if(example.test() == null)
<h4>What the compiler told ${example.member().name()}</h4><pre>${example.text()}</pre>
@else
<h4>${example.member().name()} on ${example.testName()}${example.text().isEmpty() ? "" : ", the smallest test that they fail"}</h4>
@if(!example.text().isEmpty())<pre class="input" tabindex="0">${example.text()}</pre>@endif
<p class="reason">${example.test().message()}</p>
@template.explanation(example.test())
@endif
@if(example.counterexample().isPresent())<h4>The smallest failing input that was found, for ${example.counterexample().get().member().name()}</h4><p class="quiet">It was not tried on the others, and may show a fault that they do not share.</p><pre>${example.counterexample().get().text()}</pre>@endif
</details>
@endfor
</div>
