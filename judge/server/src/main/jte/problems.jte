@import gavel.internal.server.course.Offer
@import gavel.internal.server.page.Frame
@param Frame frame
@param java.util.List<Offer> offers
@template.layout(frame = frame, body = @`
  @if(frame.teacher() && frame.course().records().accounts().count() == 0)
    <p class="notice">Nobody is enrolled yet. <a href="/students">Import your roster</a> to get a sign-in link for each student.</p>
  @endif
  <div class="scroll"><table>
    <thead><tr><th>Problem</th><th class="number">${frame.teacher() ? "Points" : "Your best"}</th>@if(frame.teacher())<th>Manage</th>@endif</tr></thead>
    <tbody>
    @for(Offer offer : offers)
      <tr>
        <th scope="row">@if(frame.teacher() || offer.state() != Offer.State.UPCOMING)<a href="${Frame.address(offer.name())}">${offer.title()}</a>@else${offer.title()}@endif<div class="quiet">@template.state(frame, offer)</div></th>
        <td class="number">@if(!frame.teacher())${Frame.points(offer.best())} of @endif${Frame.points(offer.points())}@if(!offer.withheld().isEmpty())<div class="quiet"><small>+ hidden</small></div>@endif</td>
        @if(frame.teacher())<td><a href="${Frame.address(offer.name())}/settings" aria-label="Settings of ${offer.title()}">Settings</a></td>@endif
      </tr>
    @endfor
    </tbody>
  </table></div>
`)
