@param gavel.internal.page.Frame frame
@param gavel.internal.grade.Gradebook.Filled filled
@param java.util.List<String> unmarked
@param String file
@template.layout(frame = frame, body = @`
  <p class="notice" role="status">Filled ${gavel.internal.text.Excerpt.count(filled.count(), "cell")} of "${filled.column()}". Those of students who handed in nothing are as they were.</p>
  <p><a class="button" download="${filled.file().toString()}" href="data:text/csv;base64,${file}">Download ${filled.file().toString()}</a></p>
  @template.names("No mark yet: grades.csv says why", unmarked)
  @template.names("Handed something in, but are not in the gradebook", filled.onlyInDownload())
  @template.names("Only in the gradebook", filled.onlyInSheet())
`)
