@import gavel.internal.server.page.Frame
@import gavel.internal.author.Finding
@import gavel.internal.server.store.Policy
@import gavel.internal.server.store.Schedules
@param Frame frame
@param gavel.internal.server.course.ProblemView view
@param gavel.internal.server.store.Uploads.Upload upload
@param gavel.internal.server.store.Slice<Schedules.Extension> extensions
!{long outdated = frame.course().records().submissions().outdated(view.name(), view.exercise().pack().hash()); String address = Frame.address(view.name()); Policy policy = view.policy();}
@template.layout(frame = frame, body = @`
  <p class="quiet">@template.state(frame, view) · <a href="${address}">Statement</a> · <a href="/grades?problem=${Frame.encoded(view.name())}">Grades</a>@if(!frame.teacher()) · only the teacher can change these@endif</p>
  @if(outdated > 0)
    <div class="alert row"><p><b>${gavel.internal.base.text.Excerpt.count(outdated, "result")} came from an earlier version of this problem.</b></p>@if(frame.teacher())@template.rejudge(frame, "problem", view.name(), "Rejudge")@endif</div>
  @endif
  @if(upload != null)
    <section class="card">
      <h2>Checks</h2>
      <p class="${upload.findings().passed() ? "quiet" : "alert"}">Uploaded ${frame.when(upload.uploaded())}. ${upload.findings().passed() ? "No check failed." : "A check failed, so marks may be wrong. Mend the problem and replace it."} <a href="${address}/upload.zip">Download the zip</a></p>
      <table class="checks">
        @for(Finding finding : upload.findings().all())
          <tr><td><span class="check ${finding.status().name()}">${finding.status() == Finding.Status.FAIL ? "failed" : finding.status() == Finding.Status.WARN ? "look" : finding.status() == Finding.Status.SKIP ? "skipped" : "ok"}</span></td><th scope="row" class="rest"><b>${finding.name()}</b> <span class="reason quiet">${finding.detail()}</span></th></tr>
        @endfor
      </table>
    </section>
  @elseif(!view.exercise().handouts().warning().isEmpty())
    <p class="alert">${view.exercise().handouts().warning()}</p>
  @endif
  <fieldset disabled="${!frame.teacher()}">
  <form class="card" method="post" action="${address}/schedule">
    <h2>Times</h2>
    @template.csrf(frame)
    <div class="row">
      <label>Opens <input type="datetime-local" name="opens" value="${frame.local(view.schedule().opens())}"></label>
      <label>Closes <input type="datetime-local" name="closes" value="${frame.local(view.schedule().closes())}"></label>
      <button>Save the times</button>
    </div>
    <p class="quiet">In the time zone ${frame.course().zone().getId()}. Leave one empty for no limit. Work that came after the closing time is late, also if you set that afterwards. Give an extension on <a href="/students">a student's page</a>.</p>
    @for(Schedules.Extension extension : extensions.items())<p><a href="/students/${extension.student()}">${extension.name()}</a> has until ${frame.when(extension.closes())}.</p>@endfor
    @template.pager(frame, extensions.next())
  </form>
  <form class="card" method="post" action="${address}/policy">
    <h2>Rules</h2>
    @template.csrf(frame)
    <div class="row">
      <label>Late penalty, such as 0%, 20% or 10%/day <input name="latePenalty" value="${policy.latePenalty()}" placeholder="no late work" autocomplete="off"></label>
      <label>Late work ends; empty for never <input type="datetime-local" name="lateUntil" value="${frame.local(policy.lateUntil())}"></label>
    </div>
    <div class="row">
      <label>The submission that counts <select name="counts">@for(Policy.Counts counts : Policy.Counts.values())<option value="${counts.word()}" selected="${counts == policy.counts()}">The ${counts.word()}</option>@endfor</select></label>
      <label>Attempts for each student <input type="number" name="attempts" min="1" placeholder="any number" value="${policy.attempts() == null ? "" : policy.attempts().toString()}"></label>
    </div>
    <label class="tick"><input type="checkbox" name="examples" value="true" checked="${policy.examples()}"> After a wrong answer or a crash, students may ask for a small failing input. It is none of the secret tests.</label>
    <button>Save the rules</button> <small class="quiet">Marks follow at once, with no rejudging.</small>
  </form>
  @if(!view.exercise().hidden().isEmpty())
    <form class="card" method="post" action="${address}/revealed">
      <h2>Hidden tests</h2>
      @template.csrf(frame)<input type="hidden" name="revealed" value="${Boolean.toString(!view.schedule().revealed())}">
      <p>${view.schedule().revealed() ? "Students see their results and points." : "Students do not see their results, and no total that they see counts them."}</p>
      <button class="second">${view.schedule().revealed() ? "Hide them again" : "Reveal them"}</button>
    </form>
  @endif
  </fieldset>
  @if(frame.teacher())
    <section class="card">
      <h2>Changing the problem</h2>
      <form class="row" method="post" action="/problems" enctype="multipart/form-data" data-busy="Making and checking its tests. That can take a minute or two.">
        @template.csrf(frame)<input type="hidden" name="replaces" value="${view.name()}">@template.zip()<button class="second">Replace it</button>
      </form>
      <p>Rejudging keeps the earlier results and the marks by hand, and does not hold up students' new submissions.</p>
      @template.rejudge(frame, "problem", view.name(), "Rejudge all its submissions")
      @if(upload != null)@template.removal(frame, address, "Remove this upload", "Its submissions and marks are kept, and come back if you upload it again.")@endif
    </section>
  @endif
`)
