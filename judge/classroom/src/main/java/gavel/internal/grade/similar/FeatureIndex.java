package gavel.internal.grade.similar;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Iterables;
import com.google.common.collect.Multiset;
import gavel.internal.language.Syntax;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Who has which feature, and what each weighs. A feature weighs 1 if only two programs have it, and less the more have it. */
final class FeatureIndex {
    /** A program that is much shorter than most cannot be very like another. This is the share of the median that it is held to. */
    private static final double LEAST_SHARE = 0.5;

    private static final double LEAST_WEIGHT = 2;

    /** But one that weighs this much is no stub, though it may weigh little because several have copied it. */
    private static final double NO_STUB = 30;

    /** Mostly it is asked how much of the shorter program the longer one has, so that padding hides nothing. */
    private static final double LONGER_COUNTS = 0.1;

    /** All that most of the class has weighs no more than this, about one statement. It only orders pairs that share little else. */
    private static final double MOST_COMMON_WEIGHT = 10;

    private static final double RARE_SHARE = 0.05;
    private static final long OWNER = (1L << Features.FREE_BITS) - 1;

    enum Spread {
        ABSENT,
        RARE,
        SOME,
        MOST
    }

    /** Each feature once for every program that has it, with the program's number in its free bits. */
    private final long[] entries;

    private final float[] weights;
    private final Spread[] spreads;

    /** By program, its places in the entries. */
    private final int[][] places;

    /** By syntax, how many programs use it. */
    private final Multiset<Syntax> users = HashMultiset.create();

    private final double[] totals;
    private final double[] uncommon;
    private final double commonFactor;
    private final double least;

    /** Each program's features are sorted, for each syntax that it has files in. */
    FeatureIndex(List<Map<Syntax, long[]>> programs) {
        entries = new long
                [programs.stream()
                        .flatMap(own -> own.values().stream())
                        .mapToInt(own -> own.length)
                        .sum()];
        places = new int[programs.size()][];
        int count = 0;
        for (int program = 0; program < programs.size(); program++) {
            int first = count;
            for (Map.Entry<Syntax, long[]> own : programs.get(program).entrySet()) {
                for (long feature : own.getValue()) {
                    entries[count++] = feature | program;
                }
                users.add(own.getKey(), Math.min(1, own.getValue().length));
            }
            places[program] = new int[count - first];
        }
        Arrays.sort(entries);
        spreads = new Spread[count];
        weights = new float[count];
        double[] common = new double[programs.size()];
        uncommon = new double[programs.size()];
        weigh(programs, common);
        commonFactor = MOST_COMMON_WEIGHT / Arrays.stream(common).reduce(MOST_COMMON_WEIGHT, Math::max);
        totals = IntStream.range(0, common.length)
                .mapToDouble(program -> uncommon[program] + commonFactor * common[program])
                .toArray();
        least = Math.max(LEAST_WEIGHT, Math.min(NO_STUB, LEAST_SHARE * median(totals)));
    }

    private double median(double[] byProgram) {
        double[] sorted = IntStream.range(0, places.length)
                .filter(program -> places[program].length > 0)
                .mapToDouble(program -> byProgram[program])
                .sorted()
                .toArray();
        return sorted.length == 0 ? 0 : sorted[sorted.length / 2];
    }

    /** A weight is stored below zero if most of the class has the feature. */
    private void weigh(List<Map<Syntax, long[]>> programs, double[] common) {
        int[] filled = new int[places.length];
        for (int from = 0, to; from < entries.length; from = to) {
            to = end(from);
            Features.Kind kind = Features.Kind.of(entries[from]);
            int peers = users(syntaxOf(entries[from], programs));
            Spread spread = spread(peers, to - from);
            spreads[from] = spread;
            double others = Math.max(peers, 2) - 1;
            double rarity = Math.log((Math.max(to - from, 2) - 1.5) / others) / Math.log(0.5 / others);
            double weight =
                    kind.weight * rarity * (kind.clue && spread != Spread.RARE ? 0 : spread == Spread.MOST ? -1 : 1);
            for (int place = from; place < to; place++) {
                int program = (int) (entries[place] & OWNER);
                weights[place] = (float) weight;
                places[program][filled[program]++] = place;
                common[program] += Math.max(0, -weights[place]);
                uncommon[program] += kind.clue ? 0 : Math.max(0, weights[place]);
            }
        }
    }

    /** The one in which the entry's owner has it. */
    private static Syntax syntaxOf(long entry, List<Map<Syntax, long[]>> programs) {
        Map<Syntax, long[]> owner = programs.get((int) (entry & OWNER));
        return requireNonNull(Iterables.find(
                        owner.entrySet(),
                        own -> owner.size() == 1 || Arrays.binarySearch(own.getValue(), entry & ~OWNER) >= 0))
                .getKey();
    }

    private int end(int from) {
        int to = from;
        while (to < entries.length && (entries[to] & ~OWNER) == (entries[from] & ~OWNER)) {
            to++;
        }
        return to;
    }

    /** It is judged by the programs besides the two that share it. */
    private static Spread spread(int peers, int having) {
        int others = peers - 2;
        return having - 2 <= RARE_SHARE * others || having <= 2
                ? Spread.RARE
                : having - 2 > others / 2.0 ? Spread.MOST : Spread.SOME;
    }

    Spread spread(long feature) {
        int found = Arrays.binarySearch(entries, feature);
        int from = found < 0 ? -found - 1 : found;
        return from < entries.length && (entries[from] & ~OWNER) == feature ? spreads[from] : Spread.ABSENT;
    }

    boolean has(int program, long feature) {
        return Arrays.binarySearch(entries, feature | program) >= 0;
    }

    int users(Syntax syntax) {
        return users.count(syntax);
    }

    /** The weight of a program's code, without what most of the class has. */
    double uncommon(int program) {
        return uncommon[program];
    }

    /** One program against all that come after it. */
    final class Row {
        private final int program;
        private final double[] common = new double[places.length];
        private final double[] code = new double[places.length];
        private final double[] clues = new double[places.length];

        Row(int program) {
            this.program = program;
            for (int place : places[program]) {
                float weight = Math.abs(weights[place]);
                long feature = entries[place] & ~OWNER;
                double[] sums = Features.Kind.of(feature).clue ? clues : weights[place] < 0 ? common : code;
                for (int next = place + 1;
                        weight > 0 && next < entries.length && (entries[next] & ~OWNER) == feature;
                        next++) {
                    sums[(int) (entries[next] & OWNER)] += weight;
                }
            }
        }

        /** From 0 to 1. */
        double similarity(int other) {
            double shorter = Math.max(least, Math.min(totals[program], totals[other]));
            double longer = Math.max(least, Math.max(totals[program], totals[other]));
            double whole = shorter * Math.pow(longer / shorter, LONGER_COUNTS);
            return Math.min(1, (commonFactor * common[other] + evidence(other)) / (whole + clues[other]));
        }

        /** The weight of what the two share and most of the class does not. */
        double evidence(int other) {
            return code[other] + clues[other];
        }
    }
}
