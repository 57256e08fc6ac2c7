@import gavel.internal.grade.similar.PairView
@param String name
@param java.util.List<PairView.File> files
<div><h4>${name}</h4><div class="listing" tabindex="0" role="region" aria-label="${name}">
@for(PairView.File file : files)<h5>${file.path()}</h5>
@for(PairView.Line line : file.lines())<div><small>${line.number()}</small><code>@for(PairView.Part part : line.parts())@if(part.mark() == PairView.Mark.PLAIN)${part.text()}@else<mark class="${part.mark().word()}">${part.text()}</mark>@endif@endfor</code><small>${line.twin()}</small></div>
@endfor@endfor
</div></div>
