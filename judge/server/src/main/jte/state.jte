@import gavel.internal.server.course.Offer
@param gavel.internal.server.page.Frame frame
@param Offer offer
@if(offer.state() == Offer.State.UPCOMING)Opens ${frame.when(offer.schedule().opens())}
@elseif(offer.state() == Offer.State.CLOSED)Closed ${frame.when(offer.schedule().closes())}
@elseif(offer.schedule().closes() != null)Open until ${frame.when(offer.schedule().closes())}
@else Open
@endif
