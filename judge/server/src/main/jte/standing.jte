@import gavel.internal.server.page.Frame
@param gavel.internal.server.course.ProblemView view
@if(view.scoreByHand().isPresent())${Frame.points(view.scoreByHand().get())} of ${Frame.points(view.exercise().problem().points())}@elseif(view.outdated())${Frame.points(view.best())}, from before the problem changed@else${Frame.points(view.best())} of ${Frame.points(view.points())}@endif