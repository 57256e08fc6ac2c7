@import gavel.internal.problem.Dataset
@import gavel.internal.server.store.Submission
@param gavel.internal.server.page.Frame frame
@param gavel.internal.server.page.Progress progress
@if(progress.result() != null)
  @template.result(frame, progress, progress.result(), progress.judgement())
@else
  <div class="card" data-pending>
    <p class="headline">
      @if(progress.seen().view() == null)Waiting until this problem is served again
      @elseif(progress.seen().status() == Submission.Status.RUNNING)Being judged
      @else Waiting to be judged@if(progress.ahead() > 0), with ${progress.ahead()} ahead@endif
      @endif
    </p>
    @for(Dataset dataset : progress.datasets())
      <p><b>${dataset.name()}</b> @if(progress.verdicts().containsKey(dataset.name()))@template.badge(progress.verdicts().get(dataset.name()))@else<span class="quiet">${progress.seen().withheld().contains(dataset) ? "hidden" : "to come"}</span>@endif</p>
    @endfor
  </div>
@endif
