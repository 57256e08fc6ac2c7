@param java.util.List<gavel.internal.server.page.FailingLine> lines
@if(!lines.isEmpty())
  <p>Look at @for(gavel.internal.server.page.FailingLine line : lines)<a class="place" href="#${line.anchor()}" data-file="${line.file()}" data-line="${line.number()}">${line.file()}, line ${line.number()}</a> @endfor</p>
@endif
