@param gavel.internal.server.page.Frame frame
@param gavel.internal.grade.gradebook.Gradebook.Filled filled
@param gavel.internal.server.course.Marks marks
@param String file
@template.layout(frame = frame, body = @`
  <p class="notice" role="status">Filled ${gavel.internal.base.text.Excerpt.count(filled.count(), "cell")} of "${filled.column()}".</p>
  <p><a class="button" download="${filled.file().toString()}" href="data:text/csv;base64,${file}">Download ${filled.file().toString()}</a></p>
  @template.names("No mark yet: grades.csv says why", marks.unmarked())
  @template.names("Handed in nothing, so their cells are as they were", marks.absent())
  @template.names("Handed something in, but are not in the gradebook", filled.onlyInDownload())
  @template.names("Only in the gradebook", filled.onlyInSheet())
`)
