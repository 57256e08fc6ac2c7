@param gavel.internal.server.page.Frame frame
@param Long next
!{boolean later = frame.call().page().cursor() > 0;}
@if(later || next != null)
  <nav class="row" aria-label="Pages">
    @if(later)<a href="${frame.at(0)}">First page</a>@endif
    @if(next != null)<a rel="next" href="${frame.at(next)}">Next page</a>@endif
  </nav>
@endif
