@import gavel.internal.server.course.ProblemView
@param gavel.internal.server.page.Frame frame
@param ProblemView view
@if(view.state() == ProblemView.State.UPCOMING)Opens ${frame.when(view.schedule().opens())}
@elseif(view.state() == ProblemView.State.CLOSED)Closed ${frame.when(view.schedule().closes())}
@elseif(view.schedule().closes() != null)Open until ${frame.when(view.schedule().closes())}
@else Open
@endif
