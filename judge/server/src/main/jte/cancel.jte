@import gavel.internal.server.page.Frame
@param Frame frame
@param long id
@param String queue = ""
<form method="post" action="/submissions/${id}/cancellation">@template.csrf(frame)<input type="hidden" name="queue" value="${queue}"><button class="${queue.isEmpty() ? "second" : "plain"}" aria-label="Cancel the judging of submission ${id}">${queue.isEmpty() ? "Cancel its judging" : "Cancel"}</button></form>
