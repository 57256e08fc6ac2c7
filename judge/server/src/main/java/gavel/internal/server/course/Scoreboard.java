package gavel.internal.server.course;

import gavel.internal.server.store.Slice;
import gavel.internal.server.store.Standings;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The ranking. The teacher sees the same one as the students, so it can be shown in class. */
public record Scoreboard(List<ProblemView> problems, Slice<Line> lines) {
    /** One student's place, and their best score on each problem. */
    public record Line(Standings.Place place, Map<String, BigDecimal> scores) {}

    public static Scoreboard of(Course course, Viewer viewer, Slice.Request page) {
        if (!viewer.isStaff() && !course.records().settings().scoreboard()) {
            throw Refusal.Kind.FORBIDDEN.because("Your teacher has turned the scoreboard off.");
        }
        List<ProblemView> problems = course.views(Viewer.NOBODY).stream()
                .filter(view -> view.state() != ProblemView.State.UPCOMING)
                .toList();
        List<String> whole = problems.stream()
                .filter(ProblemView::whole)
                .map(ProblemView::name)
                .toList();
        List<String> open = problems.stream()
                .filter(view -> !view.whole())
                .map(ProblemView::name)
                .toList();
        Standings standings = course.records().standings();
        Slice<Standings.Place> places = standings.ranking(whole, open, page);
        List<Line> lines = new ArrayList<>();
        for (Standings.Place place : places.items()) {
            Map<String, BigDecimal> scores = new TreeMap<>(standings.best(place.student(), whole::contains));
            scores.keySet().removeIf(problem -> !whole.contains(problem) && !open.contains(problem));
            lines.add(new Line(place, scores));
        }
        return new Scoreboard(problems, new Slice<>(lines, places.next()));
    }
}
