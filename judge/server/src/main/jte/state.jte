@import gavel.internal.server.page.Frame
@import gavel.internal.server.course.ProblemView
@param Frame frame
@param ProblemView view
@if(view.state() == ProblemView.State.UPCOMING)Opens ${frame.when(view.schedule().opens())}
@elseif(view.state() == ProblemView.State.CLOSED)Closed ${frame.when(view.schedule().closes())}
@elseif(view.state() == ProblemView.State.LATE)Was due ${frame.when(view.schedule().closes())}; takes late work@if(view.policy().lateUntil() != null) until ${frame.when(view.policy().lateUntil())}@endif
@elseif(view.schedule().closes() != null)Open until ${frame.when(view.schedule().closes())}
@else Open
@endif
