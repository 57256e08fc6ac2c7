@import gavel.internal.server.course.Admission
@import gavel.internal.judge.feedback.Sample
@import gavel.internal.server.course.ProblemView
@import gavel.internal.server.page.Frame
@import gavel.internal.problem.Dataset
@import gavel.internal.base.unit.Seconds
@param Frame frame
@param ProblemView view
@param gavel.internal.server.store.Slice<gavel.internal.server.course.SubmissionView> recent
@param String refusal
@param String source
@param String language
@template.layout(frame = frame, body = @`
  <p class="quiet">@template.state(frame, view) · @if(frame.teacher())<a href="${Frame.address(view.name())}/settings">Settings</a>@else Your best: ${Frame.points(view.best())} of ${Frame.points(view.points())}@endif · <a href="#submit">Submit</a></p>
  @if(!refusal.isEmpty())<p class="alert" role="alert">Nothing was submitted. ${refusal}</p>@endif
  <div class="columns">
    <article>
      <%-- The sanitiser has been over it. --%>
      <div class="statement">$unsafe{view.exercise().statement().html()}</div>
      @if(view.exercise().statement().pdf() != null)<p><a href="${Frame.address(view.name())}/statement.pdf">Read the statement (PDF)</a></p>
      @elseif(view.exercise().statement().html().isEmpty())<p class="quiet">This problem has no statement here.</p>@endif
      @if(view.exercise().starter() != null)<p><a href="${Frame.address(view.name())}/starter.zip">Download the starter files (zip)</a></p>@endif
      @for(Sample sample : view.exercise().samples())
        @if(sample.input() != null || sample.answer() != null || sample.interaction() != null)
          <h2>Sample ${sample.name()}</h2>
          <div class="pair">@template.sample(sample, "Output")</div>
        @endif
      @endfor
    </article>
    <aside>
      <section class="card">
        <h2>Limits for each test</h2>
        <table>
          <thead><tr><th>Dataset</th><th class="number">Points</th><th class="number">CPU time</th><th class="number">Memory</th></tr></thead>
          <tbody>
          @for(Dataset dataset : view.exercise().datasets())
            <tr><th scope="row">${dataset.name()}@if(dataset.hidden() && !view.schedule().revealed()) <small class="quiet">hidden verdict</small>@endif</th><td class="number">${Frame.points(dataset.points())}</td><td class="number">${Seconds.limit(dataset.limits().time())}</td><td class="number">${dataset.limits().memory().toString()}</td></tr>
          @endfor
          </tbody>
        </table>
        @for(Dataset dataset : view.exercise().datasets())
          @if(!dataset.depends().isEmpty())<p class="quiet">${dataset.name()} earns points only if you also pass ${String.join(", ", dataset.depends())}.</p>@endif
        @endfor
        @for(java.util.Map.Entry<String, Double> factor : view.exercise().problem().rules().timeFactors().entrySet())
          <p class="quiet">For ${factor.getKey()}, the times are multiplied by ${factor.getValue()}.</p>
        @endfor
      </section>
      <form id="submit" class="card" method="post" action="${Frame.address(view.name())}" enctype="multipart/form-data">
        <h2>Submit</h2>
        @if(view.state() == ProblemView.State.OPEN || frame.teacher() || !source.isEmpty())
          @template.csrf(frame)
          <label>A source file, jar or zip, up to ${Admission.LARGEST.toString()} <input type="file" name="file" data-largest="${Admission.LARGEST.bytes()}"></label>
          <label>Or paste your source <textarea name="source" rows="9" spellcheck="false" autocapitalize="off">
${source}</textarea></label>
          <div class="row">
            <label>Pasted language <select name="language">
              @for(gavel.internal.submission.language.Language known : view.exercise().languages(frame.course().languages()))<option value="${known.id()}" selected="${known.id().equals(language)}">${known.name()}</option>@endfor
            </select></label>
            <button>Submit</button>
          </div>
        @else
          <p>This problem takes no more submissions.</p>
        @endif
      </form>
    </aside>
  </div>
  <h2>${frame.teacher() ? "Latest submissions" : "Your latest submissions"}</h2>
  @template.rows(frame, recent.items())
  @if(recent.next() != null)<p><a href="/submissions?problem=${java.net.URLEncoder.encode(view.name(), java.nio.charset.StandardCharsets.UTF_8)}">All of them</a></p>@endif
`)
