@param gavel.internal.server.page.Frame frame
<input type="hidden" name="csrf" value="${frame.call().formToken()}">
