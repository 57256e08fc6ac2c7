@param gavel.internal.server.page.Frame frame
@param String message
@template.layout(frame = frame, body = @`
  <p class="alert" role="alert">${message}</p>
  <p>Use your browser's Back button, or go to <a href="/">the problems</a>.</p>
`)
