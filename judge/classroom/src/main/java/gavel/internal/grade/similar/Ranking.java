package gavel.internal.grade.similar;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Keeps what matters of a class's pairs, which may be millions. */
final class Ranking {
    private static final int MOST_SHOWN = 200;

    /** Also where few are flagged, to show what chance looks like. */
    private static final int LEAST_SHOWN = 5;

    private static final long MOST_SHOWN_TEXT = 8 << 20;

    record Match(Corpus corpus, int a, int b, double similarity, boolean flagged) {
        Similarity.Pair pair() {
            return new Similarity.Pair(
                    corpus.work(a), corpus.work(b), similarity, flagged, () -> MatchMarker.of(corpus, a, b));
        }

        long length() {
            return Stream.of(a, b)
                    .flatMap(program -> corpus.texts(program).values().stream())
                    .mapToLong(String::length)
                    .sum();
        }
    }

    private static final Comparator<Match> BEST_FIRST = Comparator.comparingDouble(Match::similarity)
            .reversed()
            .thenComparingInt(Match::a)
            .thenComparingInt(Match::b);

    private final List<ComparedWork> works;
    private final int top;
    private final TreeSet<Match> best = new TreeSet<>(BEST_FIRST);
    private final TreeSet<Match> bestFlagged = new TreeSet<>(BEST_FIRST);
    private final double[] closest;
    private final Map<Integer, Match> closestFlagged = new TreeMap<>();

    /** Each work's way to the first of its group. */
    private final int[] leaders;

    private long flagged;

    Ranking(List<ComparedWork> works, int top) {
        this.works = works;
        this.top = top;

        closest = new double[works.size()];
        leaders = IntStream.range(0, works.size()).toArray();
    }

    void add(Match match) {
        offer(best, Math.max(top, LEAST_SHOWN), match);
        closest[match.a] = Math.max(closest[match.a], match.similarity);
        closest[match.b] = Math.max(closest[match.b], match.similarity);
        if (match.flagged) {
            flagged++;
            offer(bestFlagged, MOST_SHOWN, match);
            closestFlagged.merge(match.a, match, BinaryOperator.minBy(BEST_FIRST));
            closestFlagged.merge(match.b, match, BinaryOperator.minBy(BEST_FIRST));
            leaders[leader(match.b)] = leader(match.a);
        }
    }

    /** Keeps the match if it is among the {@code most} best so far. */
    private static void offer(NavigableSet<Match> kept, int most, Match match) {
        if (kept.size() < most || BEST_FIRST.compare(match, kept.last()) < 0) {
            kept.add(match);
        }
        if (kept.size() > most) {
            kept.pollLast();
        }
    }

    private int leader(int work) {
        int at = work;
        while (leaders[at] != at) {
            leaders[at] = leaders[leaders[at]];
            at = leaders[at];
        }
        return at;
    }

    /** The first works, as many as are {@code present}, are of the present class. */
    Similarity finish(int present, List<String> cautions, List<String> remarks) {
        int[] bars = new int[Similarity.BARS];
        for (int work = 0; work < present; work++) {
            bars[Math.min(bars.length - 1, (int) (closest[work] * bars.length))]++;
        }
        return new Similarity(
                present,
                best.stream().limit(top).map(Match::pair).toList(),
                flagged,
                groups(),
                IntStream.of(bars).boxed().toList(),
                shown(),
                List.copyOf(cautions),
                List.copyOf(remarks));
    }

    private List<Similarity.Group> groups() {
        return closestFlagged.keySet().stream()
                .collect(groupingBy(this::leader, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(members -> new Similarity.Group(
                        members.stream().map(works::get).toList(),
                        members.stream()
                                .map(member -> requireNonNull(closestFlagged.get(member)))
                                .min(BEST_FIRST)
                                .orElseThrow()
                                .pair()))
                .sorted(Comparator.<Similarity.Group>comparingInt(
                                group -> -group.members().size())
                        .thenComparingDouble(group -> -group.closest().similarity()))
                .toList();
    }

    /** Each student's closest match comes before the rest, so that one large group cannot crowd out the others. */
    private List<Similarity.Pair> shown() {
        List<Match> shown = new ArrayList<>();
        long room = MOST_SHOWN_TEXT;
        for (Match match : Stream.of(
                        closestFlagged.values().stream().sorted(BEST_FIRST),
                        bestFlagged.stream(),
                        best.stream().limit(LEAST_SHOWN))
                .flatMap(matches -> matches)
                .distinct()
                .toList()) {
            if (shown.size() < MOST_SHOWN && match.length() <= room) {
                shown.add(match);
                room -= match.length();
            }
        }
        return shown.stream().sorted(BEST_FIRST).map(Match::pair).toList();
    }
}
