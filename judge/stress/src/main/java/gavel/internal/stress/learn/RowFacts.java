package gavel.internal.stress.learn;

import gavel.kit.Cells;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.stream.Stream;

/** Watches a repeat of single lines: whether they differ, whether their first two numbers do, and a grid's letters. */
final class RowFacts implements ShapeReader.Visitor {
    /** In a grid of more kinds of letters, it is chance that each has always come. */
    private static final int FEW_LETTERS = 6;

    final DistinctValues lines = new DistinctValues();
    final DistinctValues pairs = new DistinctValues();

    private final Shape.Repeat watched;
    private final boolean isGrid;

    /** How often each letter is in the grid at hand, and in each of those before it. */
    private final long[] now = new long[128];

    private final List<LongSummaryStatistics> counts =
            Stream.generate(LongSummaryStatistics::new).limit(now.length).toList();
    private long mostCells;

    RowFacts(Shape.Repeat watched, boolean isGrid) {
        this.watched = watched;
        this.isGrid = isGrid;
    }

    @Override
    public void line(Shape.Line line, Example example, int at, long[] values) {
        if (!line.equals(watched.body().parts().get(0))) {
            return;
        }
        if (!lines.isRepeated()) {
            lines.add(DistinctValues.hash(example.line(at)));
        }
        pairs.add(values[line.slot()] * 0x9E3779B97F4A7C15L + values[line.slot() + Math.min(1, line.fixed() - 1)]);
        if (isGrid) {
            example.token(at, 0).chars().forEach(letter -> now[letter]++);
        }
    }

    @Override
    public void end(Shape.Repeat repeat, int count, long[] values) {
        if (repeat.index() != watched.index()) {
            return;
        }
        lines.end();
        pairs.end();
        mostCells = Math.max(mostCells, Arrays.stream(now).sum());
        for (int letter = 0; isGrid && letter < now.length; letter++) {
            counts.get(letter).accept(now[letter]);
            now[letter] = 0;
        }
    }

    /** Returns the letters that every grid has equally often, at most once, or at least once. */
    List<Cells> countedCells() {
        long letters = counts.stream().filter(count -> count.getMax() > 0).count();
        List<Cells> counted = new ArrayList<>();
        for (int letter = 0; letter < now.length; letter++) {
            LongSummaryStatistics count = counts.get(letter);
            int most = (int) count.getMax();
            String name = Character.toString(letter);
            boolean telling = count.getCount() > 2 || (most == 1 && letters <= 2 * FEW_LETTERS);
            if (count.getCount() == 0 || most == 0) {
                continue;
            }
            if (telling && most < mostCells / 2 && (count.getMin() == most || (most == 1 && count.getCount() > 2))) {
                counted.add(new Cells(name, (int) count.getMin(), most));
            } else if (count.getMin() > 0 && letters <= FEW_LETTERS) {
                counted.add(Cells.atLeast(name, 1));
            }
        }
        return counted;
    }
}
