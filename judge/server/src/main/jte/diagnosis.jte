@import gavel.internal.judge.result.Diff
@param gavel.internal.judge.result.Diagnosis diagnosis
@for(String sentence : diagnosis.sentences())<p class="cause">${sentence}</p>@endfor
@if(!diagnosis.transcript().isEmpty())<h3>What was said (&lt; is the judge, &gt; the program)</h3><pre tabindex="0">${diagnosis.transcript()}</pre>@endif
@if(!diagnosis.diff().isEmpty())
  <table class="diff" aria-label="Where the output differs">
    @for(Diff.Line line : diagnosis.diff().lines())
      <tr class="${line.side()}"><th scope="row">${line.side()}</th><td>${line.number() == 0 ? "" : Long.toString(line.number())}</td><td><em>${line.remark()}</em>@for(Diff.Part part : line.parts())@if(part.marked())<mark>${part.text()}</mark>@else${part.text()}@endif@endfor</td></tr>
    @endfor
  </table>
  @if(!diagnosis.diff().legend().isEmpty())<p class="quiet"><small>${diagnosis.diff().legend()}</small></p>@endif
@endif
