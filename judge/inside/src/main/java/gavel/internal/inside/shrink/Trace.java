package gavel.internal.inside.shrink;

import static java.util.Objects.requireNonNull;

import gavel.internal.inside.format.Chooser;
import gavel.internal.inside.format.DatasetFormat;
import gavel.internal.inside.format.Invalid;
import gavel.internal.inside.format.Observer;
import java.io.ByteArrayInputStream;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;

/** A valid file as its sequence of choices. */
final class Trace implements Observer {
    private static final int MOST_BYTES = 64 << 20;

    private String[] names = new String[16];
    private long[] values = new long[16];
    private long[] mins = new long[16];
    private long[] maxs = new long[16];
    private int[] lines = new int[16];
    private final Map<String, Integer> decimals = new LinkedHashMap<>();
    private int size;
    private int line;
    private byte[] file = {};

    private Trace() {}

    static Trace read(DatasetFormat layout, byte[] file) {
        Trace trace = new Trace();
        layout.read(new ByteArrayInputStream(file), trace);
        trace.file = file;
        return trace;
    }

    /** Empty if the choices lead to no valid file. */
    static Optional<Trace> write(DatasetFormat layout, Chooser chooser) {
        return write(layout, chooser, MOST_BYTES);
    }

    static Optional<Trace> write(DatasetFormat layout, Chooser chooser, int mostBytes) {
        Trace trace = new Trace();
        try {
            trace.file = layout.write(chooser, trace, mostBytes);
            return Optional.of(trace);
        } catch (Invalid e) {
            return Optional.empty();
        }
    }

    @Override
    public void value(String name, long value, long min, long max, int scale) {
        if (size == names.length) {
            names = Arrays.copyOf(names, 2 * size);
            values = Arrays.copyOf(values, 2 * size);
            mins = Arrays.copyOf(mins, 2 * size);
            maxs = Arrays.copyOf(maxs, 2 * size);
            lines = Arrays.copyOf(lines, 2 * size);
        }
        decimals.putIfAbsent(name, scale);
        names[size] = name;
        values[size] = value;
        mins[size] = min;
        maxs[size] = max;
        lines[size++] = line;
    }

    @Override
    public LongConsumer later(String name, long min, long max) {
        int at = size;
        value(name, min, min, max, 0);
        return value -> values[at] = value;
    }

    @Override
    public Runnable mark() {
        int oldSize = size;
        int oldLine = line;
        return () -> {
            size = oldSize;
            line = oldLine;
        };
    }

    @Override
    public void newline() {
        line++;
    }

    @Override
    public boolean wantsLetters() {
        return true;
    }

    int size() {
        return size;
    }

    byte[] file() {
        return file;
    }

    /** The variables' names, in the order in which they first appear. */
    Set<String> variables() {
        return decimals.keySet();
    }

    String name(int at) {
        return names[at];
    }

    long valueAt(int at) {
        return values[at];
    }

    long[] values() {
        return Arrays.copyOf(values, size);
    }

    long min(int at) {
        return mins[at];
    }

    long max(int at) {
        return maxs[at];
    }

    int line(int at) {
        return lines[at];
    }

    int decimals(int at) {
        return requireNonNull(decimals.get(names[at]));
    }

    long simplest(int at) {
        return Chooser.simplest(mins[at], maxs[at]);
    }

    /** Whether the value here is above both its bound and 0, so that as a count it can fall. */
    boolean canFall(int at) {
        return values[at] > Math.max(0, mins[at]);
    }

    int[] places(String name) {
        return places(name, 0, size);
    }

    int[] places(String name, int from, int to) {
        return IntStream.range(from, to).filter(at -> names[at].equals(name)).toArray();
    }

    /** Where the same variable comes next, which is where its value stops mattering. */
    int endOfScope(int at) {
        int end = at + 1;
        while (end < size && !names[end].equals(names[at])) {
            end++;
        }
        return end;
    }

    /** Simpler means fewer choices; or as many, and the first that differs is nearer to zero or else positive. */
    boolean isSimplerThan(Trace other) {
        if (size != other.size) {
            return size < other.size;
        }
        int at = Arrays.mismatch(values, 0, size, other.values, 0, size);
        if (at < 0) {
            return false;
        }
        int order = Long.compareUnsigned(Math.abs(values[at]), Math.abs(other.values[at]));
        return order == 0 ? values[at] > 0 : order < 0;
    }
}
