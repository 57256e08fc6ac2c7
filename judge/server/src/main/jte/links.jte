@import gavel.internal.server.store.Account
@param gavel.internal.server.page.Frame frame
@param java.util.List<Account.Invitation> invitations
@param String remark
@param String file
!{int shown = 500;}
@template.layout(frame = frame, body = @`
  <p class="notice" role="status">${gavel.internal.base.text.Excerpt.count(invitations.size(), "new link")}. ${remark}</p>
  @if(!invitations.isEmpty())
    <p><b>Save them now: they cannot be shown again.</b> Send each student only their own.</p>
    <p><a class="button" download="links.csv" href="data:text/csv;base64,${file}">Download links.csv</a></p>
    <div class="scroll"><table>
      <thead><tr><th>Student</th><th>Sign-in link</th></tr></thead>
      <tbody>
      @for(Account.Invitation invitation : invitations.subList(0, Math.min(shown, invitations.size())))
        <tr><th scope="row">${invitation.student().label()}</th><td><code class="link">${frame.call().authenticator().link(frame.call(), invitation.token())}</code></td></tr>
      @endfor
      </tbody>
    </table></div>
    @if(invitations.size() > shown)<p class="quiet">These are the first ${shown}. The file has all.</p>@endif
  @endif
  <p><a href="/students">Back to the students</a></p>
`)
