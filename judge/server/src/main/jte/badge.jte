@param gavel.internal.run.Verdict verdict
<span class="verdict ${verdict.name()}">${gavel.internal.server.page.Frame.words(verdict)}</span>