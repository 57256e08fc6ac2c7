@import gavel.internal.server.page.Frame
@param Frame frame
@param gavel.internal.server.page.Trial trial
@template.layout(frame = frame, body = @`
  <p class="quiet"><a href="${Frame.address(trial.run().problem())}">${trial.exercise() == null ? trial.run().problem() : trial.exercise().problem().title()}</a></p>
  @template.run(frame, trial)
`)
