package gavel.internal.stress.learn;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Multiset;
import com.google.common.math.DoubleMath;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Finds repeated lines of one width that are of a few kinds, as the queries {@code 1 i x} and {@code 2 l r} are. The first
 * token, the key, names the kind. Each kind then gets ranges of its own.
 */
final class LineKinds implements ShapeReader.Visitor {
    private static final int MOST_KINDS = 4;
    private static final int LONGEST_KEY = 20;

    /** Keys that each come this often are taken as kinds even if the same bounds hold for all. */
    private static final int MANY_OF_A_KIND = 5;

    /** In bits for each kind: the luck that a vertex or a row would need to stay so low, before it is taken for a key. */
    private static final int UNLIKELY = 5;

    private final Shape.Line watched;

    /** The slots of the earlier tokens that may bound the line's. */
    private final List<Integer> earlier;

    private final Multiset<String> keys = HashMultiset.create();

    /** For each key, which of the possible bounds some line has broken. They are numbered as {@link #line} tries them. */
    private final Map<String, BitSet> broken = new TreeMap<>();

    /** For each earlier slot, the sum of its values' logarithms; infinite once a key has been above it. */
    private final double[] bitsBelow;

    private boolean firstTwoMeet;
    private boolean secondIsLarge;

    private LineKinds(Shape.Line watched, List<Integer> earlier) {
        this.watched = watched;
        this.earlier = earlier;
        bitsBelow = new double[earlier.size()];
    }

    /** Returns the shape with a choice in place of each such line. */
    static Shape.Block split(Shape.Block shape, List<Example> examples) {
        Shape.Block split = shape;
        for (Shape.Repeat repeat : shape.all(Shape.Repeat.class)) {
            Shape.Line line = repeat.body().onlyLine().orElse(null);
            if (line == null || line.fixed() < 2 || line.group() > 0) {
                continue;
            }
            LineKinds kinds = new LineKinds(
                    line,
                    shape.slotsBefore(repeat).stream()
                            .filter(slot ->
                                    !repeat.times().equals(new Shape.Counted(Formula.of(Formula.Form.SAME, slot))))
                            .toList());
            ShapeReader.visit(shape, examples, kinds);
            int slot = split.freeSlot();
            if (kinds.areKinds() && slot + MOST_KINDS * line.fixed() <= ShapeReader.MOST_SLOTS) {
                ImmutableMap.Builder<String, Shape.Line> choice = ImmutableMap.builder();
                for (String key : kinds.broken.keySet()) {
                    choice.put(key, new Shape.Line(slot, line.fixed(), 0, null));
                    slot += line.fixed();
                }
                split = split.replacing(line, new Shape.Choice(choice.buildOrThrow()));
            }
        }
        return split;
    }

    @Override
    public void line(Shape.Line line, Example example, int at, long[] values) {
        if (broken.size() > MOST_KINDS || !line.equals(watched)) {
            return;
        }
        keys.add(example.token(at, 0));
        BitSet bounds = broken.computeIfAbsent(example.token(at, 0), any -> new BitSet());
        int bound = 0;
        for (int slot = line.slot() + 1; slot < line.slot() + line.fixed(); slot++) {
            for (int other : earlier) {
                setIf(values[slot] > values[other], bounds, bound++);
            }
            setIf(slot > line.slot() + 1 && values[slot] < values[slot - 1], bounds, bound++);
        }
        long key = values[line.slot()];
        for (int i = 0; i < bitsBelow.length; i++) {
            long size = values[earlier.get(i)];
            bitsBelow[i] += key > size ? Double.POSITIVE_INFINITY : DoubleMath.log2((double) Math.max(1, size));
        }
        firstTwoMeet |= key == values[line.slot() + 1];
        secondIsLarge |= values[line.slot() + 1] > 9;
    }

    private static void setIf(boolean condition, BitSet bits, int index) {
        if (condition) {
            bits.set(index);
        }
    }

    private boolean areKinds() {
        Set<String> names = broken.keySet();
        if (names.size() < 2 || names.size() > MOST_KINDS || keys.size() < 2 * names.size() + 2) {
            return false;
        }
        boolean words = names.stream().allMatch(key -> key.length() <= LONGEST_KEY && !key.matches("-?[0-9].*"));
        boolean numbered = String.join(" ", names).matches("0 1( 2( 3)?)?|1 2( 3( 4)?)?");
        boolean many = names.stream().allMatch(key -> keys.count(key) >= MANY_OF_A_KIND);
        boolean boundsDiffer = Set.copyOf(broken.values()).size() > 1;
        return (words || (numbered && !mayBePosition())) && (boundsDiffer || (many && (words || secondIsLarge)));
    }

    /** Whether the key may be a vertex or a row that was low by chance. Lines with no loop look even more like edges. */
    private boolean mayBePosition() {
        double needed = UNLIKELY * (broken.size() - 1) * (firstTwoMeet ? 1 : 2);
        double bitsOfKeys = keys.size() * DoubleMath.log2(broken.size());
        return Arrays.stream(bitsBelow).anyMatch(bits -> bits - bitsOfKeys < needed);
    }
}
