@param gavel.internal.run.Verdict verdict
<span class="verdict ${verdict.name()}" title="${verdict.meaning()}">${verdict.name()}</span>
