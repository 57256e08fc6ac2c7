package gavel.internal.inside.shrink;

import gavel.internal.inside.format.DatasetFormat;
import gavel.internal.inside.format.Distribution;
import gavel.internal.inside.format.DrawSettings;
import gavel.internal.inside.format.RandomChooser;
import gavel.kit.Rng;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds a format's variables, and their roles, by drawing a few small files. */
final class FormatSurvey {
    private static final int FILES = 20;
    private static final int SHAPE_TRIES = 6;

    private final DatasetFormat layout;
    private final Counts counts = new Counts();
    private final Set<String> names = new LinkedHashSet<>();
    private final Set<String> rows = new HashSet<>();

    FormatSurvey(DatasetFormat layout) {
        this.layout = layout;
        for (int seed = 0; seed < FILES; seed++) {
            Trace.write(layout, RandomChooser.small(seed), Probes.MOST_BYTES).ifPresent(this::learn);
        }
    }

    private void learn(Trace trace) {
        counts.learn(layout, trace);
        names.addAll(trace.variables());
        for (int at = 2; at < trace.size(); at++) {
            String name = trace.name(at);
            if (trace.line(at - 2) == trace.line(at)
                    && name.equals(trace.name(at - 1))
                    && name.equals(trace.name(at - 2))) {
                rows.add(name);
            }
        }
    }

    /** The variables' names, in the order in which they first appear. */
    Set<String> names() {
        return names;
    }

    Counts counts() {
        return counts;
    }

    /** Whether several of its values stand side by side, so that any order of them is as valid as another. */
    boolean isRow(String name) {
        return rows.contains(name);
    }

    /** Whether a variable is a tree, a graph or a string of brackets: only then do "path" and "star" draw different files. */
    boolean hasShape(String name) {
        return !counts.isCount(name)
                && IntStream.range(0, SHAPE_TRIES)
                        .anyMatch(seed -> !Arrays.equals(
                                shaped(name, DrawSettings.Style.PATH, seed),
                                shaped(name, DrawSettings.Style.STAR, seed)));
    }

    private byte[] shaped(String name, DrawSettings.Style shape, int seed) {
        RandomChooser drawing = new RandomChooser(
                new Rng(seed), new DrawSettings("").withStyle(name, shape), any -> Distribution.small(7));
        return Trace.write(layout, drawing, Probes.MOST_BYTES).map(Trace::file).orElse(new byte[0]);
    }
}
