package gavel.internal.inside.format;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** A set of numbers from a range: one bit for each where the range is narrow enough, else a table without boxing. */
final class NumberSet {
    private final long min;
    private final @Nullable BitSet bits;
    private long[] table = new long[16];
    private int size;
    private boolean hasMin;

    NumberSet(long min, long max) {
        this.min = min;
        bits = Long.compareUnsigned(max - min, 1 << 27) < 0 ? new BitSet() : null;
    }

    boolean contains(long value) {
        if (bits != null) {
            return bits.get((int) (value - min));
        }
        return value == min ? hasMin : table[slot(value - min)] != 0;
    }

    void add(long value) {
        if (bits != null) {
            bits.set((int) (value - min));
        } else if (value == min) {
            hasMin = true;
        } else {
            table[slot(value - min)] = value - min;
            if (++size > table.length / 4 * 3) {
                long[] old = table;
                table = new long[old.length * 2];
                for (long offset : old) {
                    if (offset != 0) {
                        table[slot(offset)] = offset;
                    }
                }
            }
        }
    }

    /** Zero marks a free slot, which is why the smallest value is kept apart. */
    private int slot(long offset) {
        int slot = (int) ((offset * 0x9E3779B97F4A7C15L) >>> 33) & (table.length - 1);
        while (table[slot] != 0 && table[slot] != offset) {
            slot = (slot + 1) & (table.length - 1);
        }
        return slot;
    }
}
