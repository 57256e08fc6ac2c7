@import gavel.internal.server.page.Frame
@param Frame frame
@param gg.jte.Content body
@param boolean code = false
<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${frame.title()} · Gavel</title>
<link rel="icon" href="data:,">
@if(code)<link rel="stylesheet" href="/static/ace.css">@endif
<link rel="stylesheet" href="/static/gavel.css">
<script defer src="/static/gavel.js"></script>
@if(code)<script defer src="/static/ace.js"></script><script defer src="/static/editor.js"></script>@endif
</head>
<body>
<a class="skip" href="#main">Skip to the content</a>
<header>
  <a class="brand" href="/">Gavel</a>
  @if(frame.signedIn())
    <nav aria-label="Main">
      @for(java.util.Map.Entry<String, String> item : frame.menu().entrySet())
        <a href="${item.getValue()}" aria-current="${item.getValue().equals(frame.call().context().path()) ? "page" : "false"}">${item.getKey()}</a>
      @endfor
    </nav>
    <form id="signout" method="post" action="/signout">@template.csrf(frame)<span>${frame.call().viewer().name()}</span> <button class="plain">Sign out</button></form>
  @endif
</header>
<main id="main">
<h1>${frame.title()}</h1>
@if(!frame.notice().isEmpty())<p class="notice" role="status">${frame.notice()}</p>@endif
${body}
</main>
</body>
</html>
