@import gavel.internal.server.dispatch.WorkerRegistry
@param gavel.internal.server.page.Frame frame
@param gavel.internal.server.store.Jobs.Counts counts
@param gavel.internal.server.store.Slice<gavel.internal.server.course.SubmissionView> list
@param java.util.List<WorkerRegistry.Member> workers
@param java.util.List<WorkerRegistry.Refused> refused
@param String broker
@param boolean connected
!{long errors = frame.course().records().submissions().judgeErrors();}
@template.layout(frame = frame, body = @`
  <div id="queue" data-source="${frame.at(frame.call().page().cursor())}"><div data-pending>
    @if(!connected)<p class="alert">The broker at ${broker} cannot be reached. Submissions are kept, and sent when it is back.</p>@endif
    @if(errors > 0)
      <div class="alert row"><p><a href="/submissions?verdict=JE">${gavel.internal.base.text.Excerpt.count(errors, "submission")}</a> ended with a judge error. Mend the cause, then rejudge.</p>@if(frame.teacher())@template.rejudge(frame, "verdict", "JE", "Rejudge them")@endif</div>
    @endif
    <div class="figures"><p><b>${counts.running()}</b> being judged</p><p><b>${counts.waiting()}</b> waiting@if(!broker.isEmpty()), ${counts.sent()} of them in the broker@endif</p><p><b>${frame.course().records().jobs().unfinishedRuns()}</b> runs under way</p><p><b>${frame.course().records().submissions().count()}</b> submitted in all</p></div>
    <h2>Workers</h2>
    @for(WorkerRegistry.Refused worker : refused)<p class="alert">The worker <b>${worker.name()}</b> was refused (${frame.when(worker.at())}). ${worker.why()}</p>@endfor
    @if(workers.isEmpty())
      <p class="alert">No worker is alive, so nothing is judged. Start one with <code>gavel worker</code>.</p>
    @else
      <div class="scroll"><table>
        <thead><tr><th>Name</th><th class="number">Busy</th><th>Toolchains</th></tr></thead>
        <tbody>
        @for(WorkerRegistry.Member worker : workers)<tr><th scope="row">${worker.identity().name()}</th><td class="number">${worker.busy()} of ${worker.identity().slots()}</td><td>${worker.identity().toolchainsText()}</td></tr>@endfor
        </tbody>
      </table></div>
    @endif
    <h2>Submissions in turn</h2>
    @template.rows(frame, list.items(), frame.teacher())
    @template.pager(frame, list.next())
  </div></div>
`)
