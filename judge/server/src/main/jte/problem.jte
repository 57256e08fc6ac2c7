@import gavel.internal.server.page.Frame
@import gavel.internal.base.unit.Seconds
@import gavel.internal.judge.feedback.Sample
@import gavel.internal.problem.Dataset
@import gavel.internal.server.course.ProblemView
@param Frame frame
@param ProblemView view
@param gavel.internal.server.store.Slice<gavel.internal.server.course.SubmissionView> recent
@param Long used
@param gavel.internal.server.page.Editor editor
@param String refusal
@param gavel.internal.server.page.RunView shown
@template.layout(frame = frame, code = true, body = @`
  <p class="quiet">@template.state(frame, view) · @if(frame.staff())<a href="${Frame.address(view.name())}/settings">Settings</a> · <a href="${Frame.address(view.name())}/review">Mistakes and similar work</a>@else Your points: @template.standing(view)@endif · <a href="#work">Your code</a></p>
  @if(view.byHand() != null)@template.byHand(frame, view.byHand())@endif
  @if(!refusal.isEmpty())<p class="alert" role="alert">${refusal}</p>@endif
  <div class="columns">
    <article>
      @if(view.exercise().statement().hasFormulas())<link rel="stylesheet" href="/static/katex.css"><script defer src="/static/katex.js"></script>@endif
      <%-- The sanitiser has been over it. --%>
      <div class="statement">$unsafe{view.exercise().statement().html()}</div>
      @if(view.exercise().statement().pdf() != null)<p><a href="${Frame.address(view.name())}/statement.pdf">Read the statement (PDF)</a></p>
      @elseif(view.exercise().statement().html().isEmpty())<p class="quiet">This problem has no statement here.</p>@endif
      @if(view.exercise().hasStarter())<p><a href="${Frame.address(view.name())}/starter.zip">Download the starter files (zip)</a></p>@endif
      @for(Sample sample : view.exercise().samples())
        @if(sample.input() != null || sample.answer() != null || sample.interaction() != null)
          <h2>Sample ${sample.name()}</h2>
          <div class="pair">@template.sample(sample, "Output")</div>
        @endif
      @endfor
      <h2>Points, and limits for each test</h2>
      <table>
        <thead><tr><th>Tests</th><th class="number">Points</th><th class="number">CPU time</th><th class="number">Memory</th></tr></thead>
        <tbody>
        @for(Dataset dataset : view.exercise().datasets())
          <tr><th scope="row">${dataset.name()}@if(dataset.hidden() && !view.schedule().revealed()) <small class="quiet">result hidden</small>@endif</th><td class="number">${Frame.points(dataset.points())}</td><td class="number">${Seconds.limit(dataset.limits().time())}</td><td class="number">${dataset.limits().memory().toString()}</td></tr>
        @endfor
        </tbody>
      </table>
      @for(Dataset dataset : view.exercise().datasets())
        @if(!dataset.depends().isEmpty())<p class="quiet">${dataset.name()} earns points only if you also pass ${String.join(", ", dataset.depends())}.</p>@endif
      @endfor
      @for(java.util.Map.Entry<String, Double> factor : view.exercise().problem().rules().timeFactors().entrySet())
        <p class="quiet">For ${factor.getKey()}, the times are multiplied by ${factor.getValue()}.</p>
      @endfor
    </article>
    <aside>
      @template.editor(frame, view, editor, used)
      @template.run(frame, shown)
    </aside>
  </div>
  <h2>${frame.staff() ? "Latest submissions" : "Your latest submissions"}</h2>
  @template.rows(frame, recent.items())
  @if(recent.next() != null)<p><a href="/submissions?problem=${Frame.encoded(view.name())}">All of them</a></p>@endif
`)
