@import gavel.internal.server.page.Frame
@param Frame frame
@param String address
@param String label
@param String consequence
<details><summary>${label}</summary>
  <form method="post" action="${address}/removal">@template.csrf(frame)
    <label class="tick"><input type="checkbox" name="sure" required> I am sure. ${consequence}</label>
    <button class="danger">${label}</button>
  </form>
</details>
