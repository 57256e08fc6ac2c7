@import gavel.internal.server.page.Frame
@param Frame frame
@param gavel.internal.server.course.MarkCell cell
@param long student
@param String submission = ""
!{gavel.internal.server.store.HandMarks.HandMark mark = cell.byHand(); String of = Frame.points(cell.exercise().problem().points()); java.math.BigDecimal judged = cell.judged().score();}
<p>
  Mark: <b>${Frame.points(cell.score().orElse(null))}</b> of ${of}.
  @if(cell.counted().isPresent() && judged != null)<a href="/submissions/${cell.counted().get().id()}">Submission ${cell.counted().get().id()}</a> counts, with ${Frame.points(judged)} from the tests@if(cell.lateness().late()), and is ${cell.lateness().cost().isEmpty() ? "late, at no cost" : cell.lateness().cost()}@endif.
  @else${cell.judged().reason()}
  @endif
</p>
@if(mark != null)@template.byHand(frame, mark)@endif
@if(cell.isOvertaken())<p class="alert">The student has handed in again since then.</p>@endif
<details open="${!submission.isEmpty()}"><summary>${mark == null ? "Mark by hand" : "Change the mark by hand"}</summary>
  <form method="post" action="/students/${student}/marks">
    @template.csrf(frame)<input type="hidden" name="problem" value="${cell.exercise().name()}"><input type="hidden" name="submission" value="${submission}">
    <label>Points of ${of}, in place of the tests' and of any late penalty <input name="score" inputmode="decimal" size="8" pattern="\s*[0-9]*[.,]?[0-9]*\s*" autocomplete="off" value="${mark == null || mark.score() == null ? "" : Frame.points(mark.score())}"></label>
    <label>Comment <textarea class="prose" name="comment" rows="3" maxlength="${gavel.internal.server.course.Marking.LONGEST_COMMENT}">
${mark == null ? "" : mark.comment()}</textarea></label>
    <button>Save the mark</button> <small class="quiet">The student sees both at once. Empty both to take them back.</small>
  </form>
</details>
