package gavel.internal.inside.shrink;

import gavel.internal.inside.format.DatasetFormat;
import gavel.internal.inside.format.Distribution;
import gavel.internal.inside.format.DrawSettings;
import gavel.internal.inside.format.Invalid;
import gavel.internal.inside.format.Observer;
import gavel.internal.inside.format.RandomChooser;
import gavel.kit.Rng;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;

/**
 * Extreme inputs. A corner gives each variable a {@link ValuePattern}, and a step from it changes one or two
 * of them. An input is a pure function of the seed, its corner and its steps.
 */
public final class Extremes {
    /** Which counts are at their maximum: those within a case, the number of cases, or all. */
    private enum Sizes {
        ONE_LARGE_CASE,
        MANY_SMALL_CASES,
        ALL_LARGE
    }

    /** A corner in which the variables that are no counts take these patterns by turns. */
    private record Corner(Sizes sizes, DrawSettings.Style shape, List<ValuePattern.Kind> values) {
        Corner(Sizes sizes, DrawSettings.Style shape, ValuePattern.Kind... values) {
            this(sizes, shape, List.of(values));
        }
    }

    /** The fixed corners, those likeliest to find a bug first. Later corners are random. */
    private static final List<Corner> LISTED = List.of(
            new Corner(Sizes.ONE_LARGE_CASE, DrawSettings.Style.PATH, ValuePattern.Kind.MAX),
            new Corner(Sizes.MANY_SMALL_CASES, DrawSettings.Style.RANDOM, ValuePattern.Kind.MAX),
            new Corner(Sizes.ONE_LARGE_CASE, DrawSettings.Style.STAR, ValuePattern.Kind.RISING),
            new Corner(Sizes.ONE_LARGE_CASE, DrawSettings.Style.BINARY, ValuePattern.Kind.MAX, ValuePattern.Kind.MIN),
            new Corner(Sizes.ONE_LARGE_CASE, DrawSettings.Style.PATH, ValuePattern.Kind.MIN, ValuePattern.Kind.MAX),
            new Corner(Sizes.ONE_LARGE_CASE, DrawSettings.Style.RANDOM, ValuePattern.Kind.RANDOM),
            new Corner(Sizes.ONE_LARGE_CASE, DrawSettings.Style.STAR, ValuePattern.Kind.MIN),
            new Corner(Sizes.ONE_LARGE_CASE, DrawSettings.Style.PATH, ValuePattern.Kind.FALLING),
            new Corner(Sizes.ALL_LARGE, DrawSettings.Style.RANDOM, ValuePattern.Kind.RANDOM));

    public static final int LISTED_CORNERS = LISTED.size();

    private static final List<DrawSettings.Style> SHAPES = List.of(
            DrawSettings.Style.PATH, DrawSettings.Style.STAR, DrawSettings.Style.BINARY, DrawSettings.Style.RANDOM);

    /** After about this many bytes all further counts take their minimum, so that many cases fit beside large ones. */
    private static final int FULL = 2 << 20;

    /** How far above their least the counts may go, in each try at a file that is too large or breaks a rule. */
    private static final long[] REACHES = {Long.MAX_VALUE, 2000, 100};

    /** A file is given up after this many values, those of parts that were drawn again included. */
    private static final int MOST_VALUES = 10_000_000;

    private final DatasetFormat layout;
    private final DrawSettings drawSettings;
    private final FormatSurvey variables;
    private final List<String> names;
    private final Set<String> shaped;

    Extremes(DatasetFormat layout, DrawSettings drawSettings, FormatSurvey variables) {
        this.layout = layout;
        this.drawSettings = drawSettings;
        this.variables = variables;
        names = List.copyOf(variables.names());
        shaped = names.stream().filter(variables::hasShape).collect(Collectors.toSet());
    }

    /** Empty if the format's rules allow no such file. Each step is any number, which picks the change. */
    public Optional<byte[]> draw(long seed, long corner, long... steps) {
        Rng rng = new Rng(new Rng(seed).nextLong() + corner);
        Recipe recipe = new Recipe();
        if (corner < LISTED.size()) {
            recipe.take(LISTED.get((int) corner));
        } else {
            names.forEach(name -> recipe.change(name, rng));
        }
        long fileSeed = rng.nextLong();
        for (long step : names.isEmpty() ? new long[0] : steps) {
            Rng change = new Rng(new Rng(fileSeed).nextLong() + step);
            for (int left = change.pick(1, 1, 2); left > 0; left--) {
                recipe.change(names.get(change.between(0, names.size() - 1)), change);
            }
        }
        for (long reach : REACHES) {
            Optional<byte[]> file = recipe.write(new Rng(fileSeed), reach);
            if (file.isPresent()) {
                return file;
            }
        }
        return Optional.empty();
    }

    /** What each variable does in one file. */
    private final class Recipe {
        private final Map<String, ValuePattern> patterns = new HashMap<>();
        private final Map<String, DrawSettings.Style> shapes = new HashMap<>();

        void take(Corner corner) {
            Counts counts = variables.counts();
            int turn = 0;
            for (String name : names) {
                if (shaped.contains(name)) {
                    shapes.put(name, corner.shape());
                } else if (counts.isCount(name)) {
                    boolean large = corner.sizes() == Sizes.ALL_LARGE
                            || counts.countsCases(name) == (corner.sizes() == Sizes.MANY_SMALL_CASES);
                    patterns.put(name, new ValuePattern(large ? ValuePattern.Kind.MAX : ValuePattern.Kind.MIN));
                } else {
                    patterns.put(
                            name,
                            new ValuePattern(
                                    corner.values().get(turn++ % corner.values().size())));
                }
            }
        }

        void change(String name, Rng rng) {
            if (shaped.contains(name)) {
                shapes.put(name, SHAPES.get(rng.between(0, SHAPES.size() - 1)));
            } else {
                patterns.put(
                        name, variables.counts().isCount(name) ? ValuePattern.ofCount(rng) : ValuePattern.ofValue(rng));
            }
        }

        Optional<byte[]> write(Rng rng, long reach) {
            DrawSettings settings = drawSettings;
            for (Map.Entry<String, DrawSettings.Style> shape : shapes.entrySet()) {
                settings = settings.withStyle(shape.getKey(), shape.getValue());
            }
            Meter meter = new Meter();
            RandomChooser drawing = new RandomChooser(rng, settings, name -> {
                // The sum of terms is in no file, and a variable that small files lack is still worth pushing.
                Distribution pattern = patterns.getOrDefault(name, new ValuePattern(ValuePattern.Kind.MAX))
                        .distribution(rng, variables.isRow(name));
                return variables.counts().isCount(name)
                        ? (r, min, max) ->
                                meter.bytes > FULL ? min : pattern.pick(r, min, Distribution.above(min, reach, max))
                        : pattern;
            });
            try {
                return Optional.of(layout.write(drawing, meter, Probes.MOST_BYTES));
            } catch (Invalid | CancellationException e) {
                return Optional.empty();
            }
        }
    }

    /** Estimates the size of the file so far. */
    private static final class Meter implements Observer {
        private long bytes;
        private int values;

        @Override
        public void value(String name, long value, long min, long max, int decimals) {
            bytes += 2 + (Long.SIZE - Long.numberOfLeadingZeros(Math.abs(value))) * 3 / 10;
            if (++values > MOST_VALUES) {
                throw new CancellationException();
            }
        }

        @Override
        public Runnable mark() {
            long before = bytes;
            return () -> bytes = before;
        }
    }
}
