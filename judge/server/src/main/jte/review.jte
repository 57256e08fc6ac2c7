@import gavel.internal.grade.ReviewPages
@param gavel.internal.server.page.Frame frame
@param gavel.internal.server.course.Reviews.Reviewed reviewed
@template.layout(frame = frame, body = @`
  <p class="quiet">From each student's submission that counts. A name leads to it, where you can ask for a small failing input.</p>
  <h2>Common mistakes</h2>
  $unsafe{ReviewPages.mistakes(reviewed.review(), reviewed::address)}
  <h2>Similar work</h2>
  $unsafe{ReviewPages.similarity(reviewed.review(), reviewed::address)}
`)
