@import gavel.internal.grade.similar.*
@param Similarity similarity
@param java.util.function.UnaryOperator<String> address
<div class="review">
@for(String caution : similarity.cautions())<p class="alert">${caution}</p>@endfor
@if(similarity.compared() > 0)
<p><b>${similarity.finding()}</b> This is evidence for you to weigh, and no finding of copying: a lecture's example, a tutor or a web page can make work alike too. It changes no mark, and students do not see it.</p>
<div class="halves">
<figure>
!{int tallest = Math.max(1, java.util.Collections.max(similarity.closest()));}
<svg viewBox="0 0 440 130" role="img" aria-label="Students by the similarity of their closest match, in steps of 5%: ${similarity.closest().toString()}">
@for(int i = 0; i < similarity.closest().size(); i++)
!{int students = similarity.closest().get(i); int height = students == 0 ? 1 : Math.max(3, 90 * students / tallest);}
<rect x="${21 + 20 * i}" y="${108 - height}" width="18" height="${height}"/>@if(students > 0)<text x="${30 + 20 * i}" y="${104 - height}">${students}</text>@endif
@endfor
@for(int i = 0; i <= 5; i++)<text class="axis" x="${20 + 80 * i}" y="124">${20 * i}%</text>@endfor
</svg>
<figcaption class="quiet">Students, by how like their closest match they are. A copy stands apart on the right.</figcaption>
</figure>
@if(!similarity.groups().isEmpty())
<div><h4>Groups of alike work</h4><ol>
@for(Similarity.Group group : similarity.groups())
<li>@for(ComparedWork work : group.members())@if(work.isPrevious() || address.apply(work.key()).isEmpty())<span class="who">${work.label()}</span>@else<a class="who" href="${address.apply(work.key())}">${work.label()}</a>@endif @endfor<span class="quiet">${group.members().size() > 2 ? "up to " : ""}${group.closest().percent()}</span></li>
@endfor
</ol></div>
@endif
</div>
@if(!similarity.shown().isEmpty())
!{long flaggedShown = similarity.shown().stream().filter(Similarity.Pair::flagged).count();}
<h4>Pairs, side by side</h4>
<p class="quiet">@if(flaggedShown < similarity.flagged())There is room for ${flaggedShown} of the ${similarity.flagged()}, and each student's closest match goes first. @endif<mark class="match">Code that both have</mark>, whatever its names; <mark class="rare">rare things that both have</mark>; <mark class="common">the starter, and what most of the class has</mark>. The number at a line's end is its twin on the other side.</p>
@endif
@for(Similarity.Pair pair : similarity.shown())
!{PairView sides = pair.sideBySide().get();}
<details class="entry"><summary><b>${pair.percent()}</b> ${pair.a().label()} and ${pair.b().label()} @if(pair.flagged())<mark class="rare">worth reading</mark>@else<span class="quiet">within what chance explains</span>@endif</summary>
@if(!sides.clues().isEmpty())<p>Few or no others have:</p><ul>@for(String clue : sides.clues())<li>${clue}</li>@endfor</ul>@endif
@if(sides.compiled())<p class="quiet">At least one handed in classes without sources, so these are the compiled instructions, with each operator after its operands. $ marks the student's own names.</p>@endif
<div class="sides">
@template.side(pair.a().label(), sides.left())
@template.side(pair.b().label(), sides.right())
</div>
</details>
@endfor
@endif
@for(String remark : similarity.remarks())<p class="quiet">${remark}</p>@endfor
</div>
