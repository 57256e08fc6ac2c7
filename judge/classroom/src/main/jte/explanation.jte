@import gavel.internal.judge.result.Diff
@param gavel.internal.judge.result.TestResult test
@for(String sentence : test.diagnosis().sentences())<p class="cause">${sentence}</p>@endfor
@if(!test.diagnosis().transcript().isEmpty())<details open><summary>What was said (&lt; is the judge, &gt; the program)</summary><pre>${test.diagnosis().transcript()}</pre></details>@endif
@if(!test.diagnosis().diff().isEmpty())
<table class="diff">
@for(Diff.Line line : test.diagnosis().diff().lines())
<tr class="${line.side()}"><th>${line.side()}</th><td>${line.number() == 0 ? "" : Long.toString(line.number())}</td><td><em>${line.remark()}</em>@for(Diff.Part part : line.parts())@if(part.marked())<mark>${part.text()}</mark>@else${part.text()}@endif@endfor</td></tr>
@endfor
</table>
@if(!test.diagnosis().diff().legend().isEmpty())<p class="quiet"><small>${test.diagnosis().diff().legend()}</small></p>@endif
@endif
@if(!test.errors().isBlank())<details open="${test.unit() == null}"><summary>${test.unit() == null ? "Standard error" : "Trace and standard error"}</summary><pre>${test.errors()}</pre></details>@endif
