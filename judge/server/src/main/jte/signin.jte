@param gavel.internal.server.page.Frame frame
@param String token
@param String name
@template.layout(frame = frame, body = @`
  <form class="card narrow" method="post" action="/signin">
    @template.csrf(frame)
    @if(name.isEmpty())
      @if(!token.isEmpty())<p class="alert" role="alert">This link is cut off, or has been replaced by a newer one. Ask your teacher for yours.</p>@endif
      <label>Your sign-in link or token <input type="password" name="token" required autofocus autocomplete="current-password"></label>
      <p class="quiet">Students get their link from their teacher. The teacher's is printed when the server starts.</p>
      <button>Sign in</button>
    @else
      <input type="hidden" name="token" value="${token}">
      <p>This link is for <b>${name}</b>. Keep it to yourself: it is your password.</p>
      <button autofocus>Sign in as ${name}</button>
    @endif
  </form>
`)
