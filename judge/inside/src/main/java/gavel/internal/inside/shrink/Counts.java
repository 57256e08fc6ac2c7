package gavel.internal.inside.shrink;

import gavel.internal.inside.format.DatasetFormat;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Which variables are counts, and of what. A format says so nowhere, because its loops are plain Java. So this lowers
 * each variable, and sees which others then come less often.
 */
final class Counts {
    private static final int PROBES = 3;

    private final Map<String, Set<String>> counted = new LinkedHashMap<>();

    void learn(DatasetFormat layout, Trace trace) {
        Map<String, Integer> before = tally(trace);
        for (String name : trace.variables()) {
            int[] lowerable = Arrays.stream(trace.places(name))
                    .filter(at -> trace.valueAt(at) > trace.min(at))
                    .limit(PROBES)
                    .toArray();
            for (int at : lowerable) {
                // One less keeps the rest of the file in step, so that only what this one counts goes missing.
                new Edit(trace)
                        .set(at, trace.valueAt(at) - 1)
                        .replay(layout)
                        .map(Counts::tally)
                        .ifPresent(after -> before.forEach((other, times) -> {
                            if (after.getOrDefault(other, 0) < times && !other.equals(name)) {
                                counted.computeIfAbsent(name, any -> new LinkedHashSet<>())
                                        .add(other);
                            }
                        }));
            }
        }
    }

    private static Map<String, Integer> tally(Trace trace) {
        Map<String, Integer> times = new LinkedHashMap<>();
        for (int at = 0; at < trace.size(); at++) {
            times.merge(trace.name(at), 1, Integer::sum);
        }
        return times;
    }

    List<String> names() {
        return List.copyOf(counted.keySet());
    }

    boolean isCount(String name) {
        return counted.containsKey(name);
    }

    Set<String> countedBy(String name) {
        return counted.getOrDefault(name, Set.of());
    }

    /** Whether a variable is the first count, and counts things that have counts of their own. */
    boolean countsCases(String name) {
        return isOuter(name) && name.equals(names().get(0));
    }

    /** Whether a variable counts things that have counts of their own, as the number of cases does. */
    boolean isOuter(String name) {
        return countedBy(name).stream().anyMatch(this::isCount);
    }
}
