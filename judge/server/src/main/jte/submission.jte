@import gavel.internal.server.course.SubmissionView
@import gavel.internal.server.page.Frame
@param Frame frame
@param gavel.internal.server.page.Progress progress
@param java.util.Map<String, String> sources
@param java.util.List<gavel.internal.server.store.Judgement> earlier
!{SubmissionView seen = progress.seen();}
@template.layout(frame = frame, body = @`
  <p class="quiet"><a href="${Frame.address(seen.problem())}">${seen.title()}</a> · @if(frame.teacher() && seen.student() != null)<a href="/students/${seen.student()}">${seen.author()}</a>@else${seen.author()}@endif · ${frame.when(seen.submitted())}</p>
  <div id="progress" aria-live="polite" data-source="/submissions/${seen.id()}/progress">@template.progress(frame, progress)</div>
  @if(!seen.isDone())<noscript><p><a href="/submissions/${seen.id()}">Look again</a></p></noscript>@endif
  @if(frame.teacher())
    @if(!earlier.isEmpty())<h2>Earlier results</h2>@endif
    @for(gavel.internal.server.store.Judgement judgement : earlier)
      <details><summary>@template.badge(judgement.result().verdict()) ${Frame.points(gavel.internal.server.store.Grade.of(judgement.result()).score())} points, judged ${frame.when(judgement.judged())}</summary>@template.result(frame, progress, judgement.result(), judgement)</details>
    @endfor
    @template.rejudge(frame, "submission", Long.toString(seen.id()), "Rejudge this submission")
  @endif
  <h2>Source</h2>
  @for(java.util.Map.Entry<String, String> file : sources.entrySet())
    <h3>${file.getKey()}</h3>
    <pre class="source" tabindex="0">@for(String line : file.getValue().lines().toList())<span>${line}
</span>@endfor</pre>
  @endfor
  <p><a href="/submissions/${seen.id()}/file">Download ${seen.fileName()}</a></p>
`)
