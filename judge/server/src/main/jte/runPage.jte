@import gavel.internal.server.page.Frame
@param Frame frame
@param gavel.internal.server.page.RunView shown
@template.layout(frame = frame, body = @`
  <p class="quiet"><a href="${Frame.address(shown.run().problem())}">${shown.exercise() == null ? shown.run().problem() : shown.exercise().problem().title()}</a></p>
  @template.run(frame, shown)
`)
