@param gavel.internal.server.page.Frame frame
@template.layout(frame = frame, body = @`
  <p class="quiet">Each student's best submission counts, with the hidden datasets. A mark stays empty while a submission that could raise it waits, or has a judge error.</p>
  <form class="card" method="get" action="/grades.csv">
    <h2>All marks</h2>
    <div class="row">@template.problemChoice(frame, "Of")<button>Download grades.csv</button></div>
  </form>
  <form class="card" method="post" action="/gradebook" enctype="multipart/form-data">
    <h2>Fill your course site's gradebook</h2>
    @template.csrf(frame)
    <div class="row">
      <label>Its CSV file <input type="file" name="file" required></label>
      <label>Column, if it has several <input name="column"></label>
      @if(frame.course().exercises().size() > 1)
        <label>With the marks of
          <select name="problem" required>
            <option value="">Choose a problem</option>
            @for(gavel.internal.server.course.Exercise exercise : frame.course().exercises())
              <option value="${exercise.name()}">${exercise.problem().title()}</option>
            @endfor
            <option value="${gavel.internal.server.course.Marks.WHOLE_COURSE}">The total of all problems</option>
          </select>
        </label>
      @endif
      <button>Show the marks</button>
    </div>
  </form>
  <section class="card">
    <h2>Backup</h2>
    <p>One file with the roster, every submission and every result.</p>
    <p><a href="/backup">Download gavel.db</a></p>
  </section>
`)
