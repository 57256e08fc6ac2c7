@import gavel.internal.server.course.SubmissionView
@import gavel.internal.server.page.Frame
@param Frame frame
@param java.util.List<SubmissionView> rows
@param boolean cancellable = false
@if(rows.isEmpty())
  <p class="quiet">None.</p>
@else
  <div class="scroll"><table>
    <thead><tr><th>No.</th>@if(frame.staff())<th>Student</th>@endif<th>Problem</th><th>Result</th><th class="number">Points</th><th class="wide">File</th><th class="wide">Sent</th>@if(cancellable)<th>Job</th>@endif</tr></thead>
    <tbody>
    @for(SubmissionView row : rows)
      <tr>
        <td><a href="/submissions/${row.id()}">#${row.id()}</a></td>
        @if(frame.staff())<td>@if(row.student() == null)${row.author()}@else<a href="/students/${row.student()}">${row.author()}</a>@endif</td>@endif
        <td>${row.title()}</td>
        <td>@if(row.grade() == null)<span class="quiet">${row.status().word()}</span>@elseif(row.cancelled() != null)<span class="quiet">cancelled</span>@else @template.badge(row.grade().verdict())@if(!row.withheld().isEmpty()) <small class="quiet">+ hidden</small>@endif@endif@if(row.isLate()) <small class="late">late</small>@endif</td>
        <td class="number">${Frame.points(row.grade() == null ? null : row.grade().score())}</td>
        <td class="wide">${row.fileName()}</td>
        <td class="wide quiet">${frame.when(row.submitted())}</td>
        @if(cancellable)<td>@template.cancel(frame, row.id(), "true")</td>@endif
      </tr>
    @endfor
    </tbody>
  </table></div>
@endif
