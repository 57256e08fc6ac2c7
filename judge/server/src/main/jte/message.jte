@param gavel.internal.judge.result.TestResult test
<span class="reason">${test.message()}</span>@if(test.teamMessage() != null && !test.teamMessage().isEmpty() && !test.teamMessage().equals(test.message()))<br><span class="quiet">The student reads: ${test.teamMessage()}</span>@endif
