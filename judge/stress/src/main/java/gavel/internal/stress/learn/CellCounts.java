package gavel.internal.stress.learn;

import gavel.kit.Cells;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.stream.Stream;

/** How often each letter has come in a grid. */
final class CellCounts {
    /** In a grid of more kinds of letters, it is chance that each has always come. */
    private static final int FEW_LETTERS = 6;

    private final long[] now = new long[128];
    private final List<LongSummaryStatistics> counts =
            Stream.generate(LongSummaryStatistics::new).limit(now.length).toList();
    private long mostCells;

    void add(String row) {
        row.chars().forEach(letter -> now[letter]++);
    }

    void end() {
        mostCells = Math.max(mostCells, Arrays.stream(now).sum());
        for (int letter = 0; letter < now.length; letter++) {
            counts.get(letter).accept(now[letter]);
            now[letter] = 0;
        }
    }

    List<Cells> counted() {
        long letters = counts.stream().filter(count -> count.getMax() > 0).count();
        List<Cells> counted = new ArrayList<>();
        for (int letter = 0; letter < now.length; letter++) {
            LongSummaryStatistics count = counts.get(letter);
            int most = (int) count.getMax();
            boolean exact = count.getMin() == most && (count.getCount() > 2 || most == 1) && most < mostCells / 2;
            boolean scarce = most < mostCells / 10 / letters;
            int least = (int) (exact ? most : letters <= FEW_LETTERS ? Math.min(1, count.getMin()) : 0);
            if (most > 0 && (exact || scarce || least > 0) && (letters <= 2 * FEW_LETTERS || count.getCount() > 2)) {
                counted.add(new Cells(Character.toString(letter), least, exact || scarce ? most : Integer.MAX_VALUE));
            }
        }
        return counted;
    }
}
