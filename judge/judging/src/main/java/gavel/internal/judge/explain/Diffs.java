package gavel.internal.judge.explain;

import static java.util.stream.Collectors.joining;

import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.Chunk;
import com.google.common.io.ByteSource;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.judge.result.Diff;
import gavel.internal.run.Ruling;
import gavel.internal.run.check.OutputChecker;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the {@link Diff} of an output that a built-in checker refused. Past the search for the place, its work is bounded. */
public final class Diffs {
    private static final int MOST_ROWS = 14;
    private static final int MOST_OF_A_SIDE = 5;

    private final LineWindow answer;
    private final LineWindow output;
    private final Leniency leniency;
    private final List<Diff.Line> rows = new ArrayList<>();
    private boolean anyMarked;

    private Diffs(LineWindow answer, LineWindow output, Leniency leniency) {
        this.answer = leniency.mindsLines() ? answer : answer.withoutBlanks();
        this.output = leniency.mindsLines() ? output : output.withoutBlanks();
        this.leniency = leniency;
    }

    public static Diff of(OutputChecker checker, Ruling.@Nullable Place place, ByteSource answer, ByteSource output) {
        try {
            Diff diff = from(DiffStart.start(place, answer, output), new Leniency(checker), answer, output);
            if (!diff.isEmpty() || place == null) {
                return diff;
            }
            // What the checker says of short texts may not add up to what it said of the whole, as when a comma just
            // before the place parts two numbers.
            Ruling.Place earlier = new Ruling.Place(Math.max(0, place.answer() - 1), Math.max(0, place.output() - 1));
            return from(DiffStart.start(earlier, answer, output), new Leniency(null), answer, output);
        } catch (IOException e) {
            throw new JudgeFailure("Reading an answer or an output", e);
        }
    }

    private static Diff from(Ruling.Place start, Leniency leniency, ByteSource answer, ByteSource output)
            throws IOException {
        LineWindow wanted = LineWindow.at(answer, start.answer());
        LineWindow given = LineWindow.at(output, start.output());
        boolean startAlike = wanted.lead().strip().equals(given.lead().strip())
                && !wanted.lead().startsWith(LineWindow.DOTS);
        return (startAlike
                        ? new Diffs(wanted.withoutLead(), given.withoutLead(), leniency)
                        : new Diffs(wanted, given, leniency))
                .make();
    }

    private Diff make() {
        List<LineWindow.Line> right = new ArrayList<>(output.before());
        int next = 0;
        for (AbstractDelta<LineWindow.Line> delta :
                Alignment.differences(answer.lines(), output.lines(), this::alike)) {
            right.addAll(output.lines().subList(next, delta.getTarget().getPosition()));
            next = delta.getTarget().getPosition() + delta.getTarget().size();
            boolean answerEnds = reachesEnd(delta.getSource(), answer);
            boolean outputEnds = reachesEnd(delta.getTarget(), output);
            // What one window lacks at its edge may come just after it.
            boolean atEdge = (answerEnds && !answer.whole()) || (outputEnds && !output.whole());
            if (anyMarked && (atEdge || rows.size() >= MOST_ROWS - 2)) {
                addRight(right, 1, 0);
                addGap();
                return new Diff(List.copyOf(rows));
            }
            List<LineWindow.Line> wanted = delta.getSource().getLines();
            List<LineWindow.Line> given = delta.getTarget().getLines();
            boolean harmless = (!leniency.mindsLines() || (answerEnds && outputEnds))
                    && leniency.accepts(text(wanted), text(given));
            List<Diff.Line> hunk = harmless ? List.of() : hunk(wanted, given, answerEnds, outputEnds);
            if (hunk.isEmpty()) {
                right.addAll(given);
                continue;
            }
            addRight(right, anyMarked ? 1 : 0, anyMarked ? 1 : 2);
            right.clear();
            rows.addAll(hunk);
            anyMarked = true;
            if (hunk.get(hunk.size() - 1).kind() == Diff.Kind.GAP) {
                return new Diff(List.copyOf(rows));
            }
        }
        right.addAll(output.lines().subList(next, output.lines().size()));
        addRight(right, 1, 0);
        return anyMarked ? new Diff(List.copyOf(rows)) : Diff.NONE;
    }

    private boolean alike(LineWindow.Line wanted, LineWindow.Line given) {
        return leniency.accepts(wanted.text(), given.text());
    }

    private static boolean reachesEnd(Chunk<LineWindow.Line> chunk, LineWindow window) {
        return chunk.getPosition() + chunk.size() == window.lines().size();
    }

    /** Adds correct lines as context: the {@code first} and the {@code last} so many, with a gap between them. */
    private void addRight(List<LineWindow.Line> lines, int first, int last) {
        for (int i = 0; i < lines.size(); i++) {
            if (i < first || i >= lines.size() - last) {
                rows.add(VisibleText.row(Diff.Kind.SAME, lines.get(i), new BitSet()));
            } else if (first > 0) {
                addGap();
            }
        }
    }

    private void addGap() {
        if (!rows.isEmpty() && rows.get(rows.size() - 1).kind() != Diff.Kind.GAP) {
            rows.add(Diff.Line.of(Diff.Kind.GAP));
        }
    }

    /**
     * Returns the rows for lines that differ; none if the checker minds nothing in them. They end with a gap if some
     * lines are left out.
     */
    private List<Diff.Line> hunk(
            List<LineWindow.Line> wanted, List<LineWindow.Line> given, boolean answerEnds, boolean outputEnds) {
        List<Diff.Line> hunk = new ArrayList<>();
        boolean more;
        if (wanted.size() == given.size()) {
            int pairs = Math.min(wanted.size(), MOST_OF_A_SIDE);
            for (int i = 0; i < pairs; i++) {
                hunk.addAll(compared(
                        wanted.subList(i, i + 1),
                        wanted.get(i).cut(),
                        given.subList(i, i + 1),
                        given.get(i).cut()));
            }
            more = pairs < wanted.size();
        } else {
            List<Diff.Line> all = compared(wanted, answerEnds && !answer.whole(), given, outputEnds && !output.whole());
            for (Diff.Kind side : List.of(Diff.Kind.EXPECTED, Diff.Kind.PRINTED)) {
                all.stream()
                        .filter(row -> row.kind() == side)
                        .limit(MOST_OF_A_SIDE)
                        .forEach(hunk::add);
            }
            more = hunk.size() < all.size();
        }
        if (hunk.stream().noneMatch(Diffs::isMarked)) {
            return List.of();
        }
        if (wanted.isEmpty() && answerEnds && answer.whole()) {
            hunk.add(0, Diff.Line.of(Diff.Kind.ANSWER_ENDS));
        }
        if (more) {
            hunk.add(Diff.Line.of(Diff.Kind.GAP));
        }
        if (given.isEmpty() && outputEnds && output.whole()) {
            hunk.add(Diff.Line.of(Diff.Kind.OUTPUT_ENDS));
        }
        return hunk;
    }

    private List<Diff.Line> compared(
            List<LineWindow.Line> wanted, boolean answerCut, List<LineWindow.Line> given, boolean outputCut) {
        WordDiff.Side expected = new WordDiff.Side(text(wanted), answerCut, leniency);
        WordDiff.Side actual = new WordDiff.Side(text(given), outputCut, leniency);
        WordDiff.compare(expected, actual, leniency);
        List<Diff.Line> both = new ArrayList<>(rows(Diff.Kind.EXPECTED, wanted, expected.marked()));
        both.addAll(rows(Diff.Kind.PRINTED, given, actual.marked()));
        return both;
    }

    private List<Diff.Line> rows(Diff.Kind side, List<LineWindow.Line> lines, BitSet marks) {
        List<Diff.Line> all = new ArrayList<>();
        int start = 0;
        for (LineWindow.Line line : lines) {
            BitSet own = marks.get(start, start + line.text().length());
            if (leniency.mindsLines() && line.text().equals("\n") && line.lead().isEmpty()) {
                own.set(0);
            }
            all.add(VisibleText.row(side, line, own));
            start += line.text().length();
        }
        // Where lines mean nothing, one without a mark is only laid out differently.
        return leniency.mindsLines() || marks.isEmpty()
                ? all.subList(0, leniency.mindsLines() ? all.size() : Math.min(1, all.size()))
                : all.stream().filter(Diffs::isMarked).toList();
    }

    /** Joins lines. If the checker does not mind a missing last line end, one is added. */
    private String text(List<LineWindow.Line> lines) {
        String text = lines.stream().map(LineWindow.Line::text).collect(joining());
        return leniency.spacing() == Leniency.Spacing.EXACT || text.isEmpty() || text.endsWith("\n")
                ? text
                : text + "\n";
    }

    private static boolean isMarked(Diff.Line row) {
        return row.parts().stream().anyMatch(Diff.Part::marked);
    }
}
