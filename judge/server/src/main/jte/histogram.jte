@import gavel.internal.grade.marks.MarkDistribution
@import gavel.internal.server.page.Frame
@import gavel.internal.server.course.Marks
@param Marks marks
!{java.util.List<java.math.BigDecimal> scores = marks.scores(); java.util.List<MarkDistribution.Bar> bars = marks.histogram(); long most = bars.stream().mapToLong(MarkDistribution.Bar::students).max().orElse(0);}
@if(most > 0)
  <figure class="histogram">
    <svg viewBox="0 0 420 150" role="img" aria-label="${bars.stream().map(bar -> bar.students() + " from " + Frame.points(bar.from())).collect(java.util.stream.Collectors.joining(", ", "Students by points: ", ""))}">
      @for(int i = 0; i < bars.size(); i++)
        !{long height = Math.max(1, 110 * bars.get(i).students() / most);}
        <rect x="${12 + 40 * i}" y="${128 - height}" width="36" height="${height}"/>
        @if(bars.get(i).students() > 0)<text x="${30 + 40 * i}" y="${124 - height}">${bars.get(i).students()}</text>@endif
        <text class="axis" x="${10 + 40 * i}" y="144">${Frame.points(bars.get(i).from())}</text>
      @endfor
      <text class="axis" x="408" y="144">${Frame.points(marks.maxScore())}</text>
    </svg>
    <figcaption class="quiet">${gavel.internal.base.text.Excerpt.count(scores.size(), "mark")} for ${marks.subject()}, from ${Frame.points(scores.get(0))} to ${Frame.points(scores.get(scores.size() - 1))}, with the median ${marks.median()}. ${marks.absent().size()} handed in nothing, and ${marks.unmarked().size()} have no mark yet.</figcaption>
  </figure>
@endif
