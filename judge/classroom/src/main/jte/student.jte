@import gavel.internal.grade.*
@import gavel.internal.grade.marks.*
@import gavel.internal.judge.result.*
@import gavel.internal.base.unit.Seconds
@param Row row
@param java.util.List<JudgedWork> works
<section id="${Overview.anchor(row)}" tabindex="-1">
<a href="#closed">Close</a>
<h1>${row.student().label()}</h1>
<p class="quiet">${row.score().isEmpty() ? "No mark yet" : row.scoreText() + " points" + (row.isAdjusted() ? " (" + row.sumInWords() + ")" : "")}${row.lateness().late() ? ", handed in late" : ""}${row.student().id().isEmpty() ? "" : ", id " + row.student().id()}</p>
@if(!row.whyUnmarked().isEmpty() && row.score().isEmpty())<p class="alert">${row.whyUnmarked()}</p>@endif
@if(!row.comments().isEmpty())<p><b>Your comment:</b> ${row.comments()}</p>@endif
@for(String note : row.notes())<p>${note}</p>@endfor
@for(JudgedWork work : works)
<h2>${work.suite().problem().title()} <span class="${work.mark().word()}">${work.mark().word()}</span></h2>
@for(String note : work.result().notes())<p class="quiet">${note}</p>@endfor
@for(String flag : work.result().flags())<p class="alert"><b>Flagged for you:</b> ${flag}</p>@endfor
@if(!work.result().message().isEmpty())<pre>${work.result().message()}</pre>@endif
@for(DatasetResult set : work.result().all().filter(each -> !each.tests().isEmpty()).toList())
<p><b>${set.name()}</b> <span class="${set.verdict().name()}">${set.verdict().name()}</span>
@if(set.hasUnitTests())${Result.points(set.score())} of ${Result.points(set.maxScore())} points@elseif(set.firstFailure().isPresent())${set.firstFailure().get().name()}: <span class="reason">${set.firstFailure().get().message()}</span>@else slowest test ${Seconds.measured(set.slowest())}@endif</p>
@if(set.hasUnitTests())
!{java.util.List<TestPoints> points = TestPoints.of(set);}
<table class="junit">
@for(int i = 0; i < set.tests().size(); i++)
!{TestResult test = set.tests().get(i);}
<tr><td><span class="${test.verdict().name()}">${test.verdict().name()}</span></td><td>${test.name()}@if(!test.accepted())<p class="assertion">${test.message()}</p>@template.explanation(test)@endif</td><td>${points.isEmpty() ? "" : points.get(i).toString()}</td></tr>
@endfor
</table>
@elseif(set.firstFailure().isPresent())@template.explanation(set.firstFailure().get())
@endif
@endfor
@if(!work.counterexample().isEmpty())<h3>A small failing input</h3><pre>${work.counterexample()}</pre>@endif
@for(java.util.Map.Entry<String, String> source : work.sources().entrySet())<h3>${source.getKey()}</h3><pre>${source.getValue()}</pre>@endfor
@endfor
</section>
