@param gavel.internal.server.page.Frame frame
@param String label
<label>${label}
  <select name="problem">
    <option value="">All problems</option>
    @for(gavel.internal.server.course.Exercise exercise : frame.course().exercises())
      <option value="${exercise.name()}" selected="${exercise.name().equals(frame.call().query().text("problem"))}">${exercise.problem().title()}</option>
    @endfor
  </select>
</label>
