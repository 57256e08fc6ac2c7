@import gavel.internal.server.page.Frame
@import gavel.internal.server.course.ProblemView
@param Frame frame
@param gavel.internal.server.store.Account student
@param java.util.List<ProblemView> views
@param java.util.List<gavel.internal.server.course.MarkCell> cells
@param gavel.internal.server.store.Slice<gavel.internal.server.course.SubmissionView> recent
@template.layout(frame = frame, body = @`
  <p class="quiet">${student.login()}@if(!student.email().isEmpty() && !student.email().equals(student.login())) · ${student.email()}@endif · sign-in link ${student.linkUsed() ? "used" : "not used yet"}</p>
  @for(int i = 0; i < views.size(); i++)
    !{ProblemView view = views.get(i); java.time.Instant common = frame.course().records().schedules().of(view.name(), null).closes();}
    <section class="card" id="${Frame.encoded(view.name())}">
      <h2>${view.title()} <small class="quiet">@template.state(frame, view)</small></h2>
      @template.marking(frame, cells.get(i), student.id())
      @if(frame.teacher() && common != null)
        !{boolean extended = !common.equals(view.schedule().closes());}
        <details open="${extended}"><summary>Extension</summary>
          <form class="row" method="post" action="/students/${student.id()}/extensions">@template.csrf(frame)<input type="hidden" name="problem" value="${view.name()}">
            <label>Until, in ${frame.course().zone().getId()}; empty for none <input type="datetime-local" name="closes" value="${extended ? frame.local(view.schedule().closes()) : ""}"></label><button class="second">Save the extension</button>
          </form>
        </details>
      @endif
      @if(frame.teacher())
        <details><summary>Hand in for ${student.name()}</summary>
          <form class="row" method="post" action="/students/${student.id()}/submissions" enctype="multipart/form-data">@template.csrf(frame)<input type="hidden" name="problem" value="${view.name()}">
            <label>Their files <input type="file" name="file" multiple required data-largest="${gavel.internal.server.course.Work.LARGEST.bytes()}"></label>
            <label>Counts as handed in at; empty for now <input type="datetime-local" name="submitted"></label><button class="second">Hand in</button>
          </form>
        </details>
      @endif
    </section>
  @endfor
  <h2>Latest submissions</h2>
  @template.rows(frame, recent.items())
  @if(recent.next() != null)<p><a href="/submissions?student=${student.id()}">All of them</a></p>@endif
  @if(frame.teacher())
    <div class="row">
      @template.rejudge(frame, "student", Long.toString(student.id()), "Rejudge all of this student's")
      <form method="post" action="/students/${student.id()}/link">@template.csrf(frame)<button class="second">Replace the sign-in link</button></form>
    </div>
    @template.removal(frame, "/students/" + student.id(), "Remove this student", "All that they handed in and their marks are deleted for good.")
  @endif
`)
