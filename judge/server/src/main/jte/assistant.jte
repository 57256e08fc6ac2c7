@import gavel.internal.server.page.Frame
@param Frame frame
@param gavel.internal.server.store.Assistants.Invitation invitation
@template.layout(frame = frame, body = @`
  <p class="notice" role="status">This link is for <b>${invitation.assistant().name()}</b>. Any earlier one of theirs no longer works.</p>
  <p><b>Save it now: it cannot be shown again.</b> It opens every student's work and every secret test.</p>
  <p><code class="link">${frame.call().authenticator().link(frame.call(), invitation.token())}</code></p>
  <p><a href="/students">Back to the students</a></p>
`)
