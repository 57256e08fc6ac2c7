package gavel.internal.inside.shrink;

import gavel.internal.inside.format.Chooser;
import gavel.internal.inside.format.DatasetFormat;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToLongFunction;

/**
 * A trace with some choices changed or dropped, to be replayed through the format. Any edit gives a valid file or none:
 * values are moved into their bounds, leftover choices are passed over, and missing ones are the simplest.
 */
final class Edit {
    private final Trace base;
    private final long[] values;
    private final BitSet dropped = new BitSet();

    Edit(Trace base) {
        this.base = base;
        values = base.values();
    }

    Edit set(int at, long value) {
        values[at] = value;
        return this;
    }

    /** Sets each of these places to what the function gives for it. */
    Edit set(int[] places, IntToLongFunction value) {
        for (int at : places) {
            values[at] = value.applyAsLong(at);
        }
        return this;
    }

    void drop(int from, int to) {
        dropped.set(from, to);
    }

    /** Numbers the values that are left at these places from {@code first} up, in their order. Returns how many differ. */
    int renumber(int[] places, long first) {
        int[] left = Arrays.stream(places).filter(at -> !dropped.get(at)).toArray();
        long[] ranked = Arrays.stream(left)
                .mapToLong(at -> values[at])
                .sorted()
                .distinct()
                .toArray();
        set(left, at -> first + Arrays.binarySearch(ranked, values[at]));
        return ranked.length;
    }

    Optional<Trace> replay(DatasetFormat layout) {
        return Trace.write(layout, new Chooser() {
            private final Set<String> exhausted = new HashSet<>();
            private int next;

            @Override
            public long choose(String name, long min, long max, int decimals) {
                for (int at = exhausted.contains(name) ? values.length : next; at < values.length; at++) {
                    if (!dropped.get(at) && base.name(at).equals(name)) {
                        next = at + 1;
                        return Chooser.clamp(values[at], min, max);
                    }
                }
                exhausted.add(name);
                return Chooser.simplest(min, max);
            }
        });
    }
}
