package gavel.internal.inside.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** For each variable, the range of its values and the widest range that its bounds ever allowed. */
public final class Bounds implements Observer {
    /** One variable, with all four numbers scaled by ten to the power of {@code decimals}. */
    private static final class Reach {
        private final int decimals;
        private long lowest = Long.MAX_VALUE;
        private long highest = Long.MIN_VALUE;
        private long min = Long.MAX_VALUE;
        private long max = Long.MIN_VALUE;

        private Reach(int decimals) {
            this.decimals = decimals;
        }
    }

    private final Map<String, Reach> variables = new LinkedHashMap<>();

    @Override
    public void value(String name, long value, long min, long max, int decimals) {
        Reach reach = variables.get(name);
        if (reach == null) {
            reach = new Reach(decimals);
            variables.put(name, reach);
        }
        reach.lowest = Math.min(reach.lowest, value);
        reach.highest = Math.max(reach.highest, value);
        reach.min = Math.min(reach.min, min);
        reach.max = Math.max(reach.max, max);
    }

    @Override
    public void derived(String name, long value, long min, long max) {
        value(name, value, min, max, 0);
    }

    /** A line for each variable, which {@link #add} reads. */
    public String text() {
        StringBuilder text = new StringBuilder();
        variables.forEach((name, r) -> text.append(
                r.decimals + " " + r.lowest + " " + r.highest + " " + r.min + " " + r.max + " " + name + "\n"));
        return text.toString();
    }

    /** Merges in the {@link #text} of another file's bounds. */
    public void add(String text) {
        for (String line : text.lines().toList()) {
            String[] field = line.split(" ", 6);
            long[] n = Arrays.stream(field, 0, 5).mapToLong(Long::parseLong).toArray();
            value(field[5], n[1], n[3], n[4], (int) n[0]);
            value(field[5], n[2], n[3], n[4], (int) n[0]);
        }
    }

    /** The bounds that no value reached, in words. */
    public List<String> untouched() {
        List<String> untouched = new ArrayList<>();
        variables.forEach((name, r) -> {
            if (r.lowest > r.min) {
                untouched.add(name + " is never " + Numerals.spell(r.min, r.decimals) + " (lowest "
                        + Numerals.spell(r.lowest, r.decimals) + ")");
            }
            if (r.highest < r.max) {
                untouched.add(name + " is never " + Numerals.spell(r.max, r.decimals) + " (highest "
                        + Numerals.spell(r.highest, r.decimals) + ")");
            }
        });
        return untouched;
    }

    public Set<String> names() {
        return variables.keySet();
    }
}
