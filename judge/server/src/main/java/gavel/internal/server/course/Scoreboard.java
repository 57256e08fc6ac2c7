package gavel.internal.server.course;

import gavel.internal.server.store.Slice;
import gavel.internal.server.store.Standings;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The ranking. The teacher sees the same one as the students, so it can be shown in class. */
public record Scoreboard(List<Offer> problems, Slice<Line> lines) {
    /** With the best scores by problem. */
    public record Line(Standings.Place place, Map<String, BigDecimal> scores) {}

    public static Scoreboard of(Course course, Viewer viewer, Slice.Wish wish) {
        if (!viewer.isTeacher() && !course.records().settings().scoreboard()) {
            throw Refusal.Kind.FORBIDDEN.because("Your teacher has turned the scoreboard off.");
        }
        List<Offer> problems = course.offers(Viewer.NOBODY).stream()
                .filter(offer -> offer.state() != Offer.State.UPCOMING)
                .toList();
        List<String> whole =
                problems.stream().filter(Offer::whole).map(Offer::name).toList();
        List<String> open = problems.stream()
                .filter(offer -> !offer.whole())
                .map(Offer::name)
                .toList();
        Standings standings = course.records().standings();
        Slice<Standings.Place> places = standings.ranking(whole, open, wish);
        List<Line> lines = new ArrayList<>();
        for (Standings.Place place : places.items()) {
            Map<String, BigDecimal> scores = new TreeMap<>(standings.best(place.student(), whole::contains));
            scores.keySet().removeIf(problem -> !whole.contains(problem) && !open.contains(problem));
            lines.add(new Line(place, scores));
        }
        return new Scoreboard(problems, new Slice<>(lines, places.next()));
    }
}
