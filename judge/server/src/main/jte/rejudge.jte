@param gavel.internal.server.page.Frame frame
@param String by
@param String value
@param String label
<form method="post" action="/rejudges">@template.csrf(frame)<input type="hidden" name="${by}" value="${value}"><button class="second">${label}</button></form>
