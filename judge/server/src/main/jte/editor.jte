@import gavel.internal.server.page.Frame
@import gavel.internal.server.course.ProblemView
@import gavel.internal.server.course.Work
@import gavel.internal.server.page.Editor
@import gavel.internal.language.Language
@param Frame frame
@param ProblemView view
@param Editor editor
@param long used
!{java.util.List<Language> languages = view.exercise().languages(frame.course().languages()); Long attempts = view.policy().attempts();}
!{boolean spent = attempts != null && used >= attempts; boolean takes = frame.staff() || (view.state() != ProblemView.State.CLOSED && !spent);}
<form id="work" class="card" method="post" action="${Frame.address(view.name())}" enctype="multipart/form-data" data-draft="${frame.course().records().settings().identity()} ${frame.call().viewer().key()} ${view.name()}" data-given="${Boolean.toString(editor.given())}">
  <h2>Your code</h2>
  @template.csrf(frame)
  @if(editor.given() && !editor.leftOut().isEmpty())<p class="alert">These files were in your submission, and are not here: ${gavel.internal.base.text.Excerpt.names(editor.leftOut())}.</p>@endif
  <div id="files">
    @for(Editor.File file : editor.files())
      <div class="file">
        <label>File name <input name="name" value="${file.name()}" placeholder="told from the code" spellcheck="false" autocapitalize="off" autocomplete="off"></label>
        <textarea name="source" rows="14" aria-label="Code" spellcheck="false" autocapitalize="off">
${file.text()}</textarea>
      </div>
    @endfor
  </div>
  <p id="tools" class="quiet" hidden><small>Press Enter in the editor to type, and Esc to leave it. Ctrl+Enter runs. Your draft stays in this browser until you sign out.</small>
    <button type="button" class="plain" id="add">Add a file</button> <button type="button" class="plain" id="reset">Start again</button></p>
  <div class="row">
    @if(languages.size() > 1)
      <label>Language <select name="language">
        <option value="">Tell it from the code</option>
        @for(Language known : languages)<option value="${known.id()}" data-extension="${known.extensions().get(0)}" selected="${known.id().equals(editor.language())}">${known.name()}</option>@endfor
      </select></label>
    @endif
    <label>Or files, a jar or a zip, up to ${Work.LARGEST.toString()} <input type="file" name="file" multiple data-largest="${Work.LARGEST.bytes()}"></label>
    <button type="button" class="plain" id="unchoose" hidden>Use the editor instead</button>
  </div>
  @if(!view.exercise().problem().rules().checking().interactive())
    <details open="${!editor.input().isEmpty() || view.exercise().runsOnlyOnOwnInput()}"><summary>Run it on your own input</summary>
      <textarea name="input" rows="3" aria-label="Your own input" spellcheck="false" autocapitalize="off">
${editor.input()}</textarea>
    </details>
  @endif
  <div class="row">
    <button id="try" class="second" formaction="${Frame.address(view.name())}/runs#run">Run</button>
    @if(takes)<button>${view.state() == ProblemView.State.LATE && !frame.staff() ? "Submit late" : "Submit"}</button>@endif
  </div>
  <p class="quiet"><small>
    Run hands nothing in.
    @if(!takes)This problem takes no more submissions${spent ? " from you" : ""}.@endif
    Your ${view.policy().counts().word()} submission counts.
    @if(attempts != null)You have used ${used} of ${gavel.internal.base.text.Excerpt.count(attempts, "attempt")}.@endif
    @if(view.policy().latePenalty() != null && view.schedule().closes() != null)Late work costs ${view.policy().lateCost()}.@endif
  </small></p>
</form>
