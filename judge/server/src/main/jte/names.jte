@param String title
@param java.util.List<String> names
@if(!names.isEmpty())
  <h2>${title}</h2>
  <ul>@for(String name : names)<li>${name}</li>@endfor</ul>
@endif
