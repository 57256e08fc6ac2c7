@param gavel.internal.page.Frame frame
<input type="hidden" name="csrf" value="${frame.call().formToken()}">
