@import gavel.internal.server.page.Frame
@param Frame frame
@param gavel.internal.server.store.HandMarks.HandMark mark
<div class="notice">
  <b>${mark.marker()}</b> @if(mark.score() != null)gave the mark <b>${Frame.points(mark.score())}</b>@else wrote@endif on ${frame.when(mark.marked())}${mark.comment().isEmpty() ? "." : ":"}
  @if(!mark.comment().isEmpty())<p class="reason">${mark.comment()}</p>@endif
</div>
