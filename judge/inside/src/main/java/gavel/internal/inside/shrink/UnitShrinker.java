package gavel.internal.inside.shrink;

import gavel.internal.inside.format.Chooser;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Makes edits that lower one count and drop the units that it counts: cases, rows, columns or vertices. */
final class UnitShrinker {
    private final Trace trace;
    private final int countAt;
    private final int count;
    private final boolean outer;

    /** The places of each counted variable. */
    private final List<int[]> members = new ArrayList<>();

    /** The places of each variable that ranges over all units, counted from 0 or 1, and so names them. */
    private final List<int[]> references = new ArrayList<>();

    /** The places of each variable that goes up to the last unit, as both ends of a query's range do. */
    private final List<int[]> pointers = new ArrayList<>();

    /** The number of the first unit. */
    private int first = 1;

    UnitShrinker(Trace trace, Counts counts, int countAt) {
        this.trace = trace;
        this.countAt = countAt;
        count = (int) Math.min(trace.valueAt(countAt), Integer.MAX_VALUE);
        outer = counts.isOuter(trace.name(countAt));
        int end = trace.endOfScope(countAt);
        for (String name : trace.variables()) {
            int[] places = trace.places(name, countAt + 1, end);
            if (places.length > 0 && counts.countedBy(trace.name(countAt)).contains(name)) {
                members.add(places);
            }
            boolean fromZero = places.length > 1 && ranges(places, 0) && references.isEmpty();
            first = fromZero ? 0 : first;
            if (places.length > 1 && ranges(places, first)) {
                references.add(places);
            }
            if (places.length > 0
                    && !counts.isCount(name)
                    && Arrays.stream(places).allMatch(at -> trace.max(at) == count - 1 + first)) {
                pointers.add(places);
            }
        }
        members.sort(Comparator.comparingInt(places -> places[0]));
    }

    private boolean ranges(int[] places, int from) {
        return Arrays.stream(places).allMatch(at -> trace.min(at) == from && trace.max(at) == count - 1 + from);
    }

    int count() {
        return count;
    }

    /** How many may go before the count leaves its bounds. */
    int spare() {
        return (int) Math.max(0, count - Math.max(0, trace.min(countAt)));
    }

    /** The plausible ways to drop the units from {@code from} up to {@code to}, best first. */
    List<Edit> without(int from, int to) {
        List<Edit> edits = new ArrayList<>();
        for (int[] ends : references) {
            if (ends.length == 2 * (count - 1) && to < count) {
                edits.add(contracted(ends, from, to));
            }
            if (ends.length == count - 1 && to < count) {
                edits.add(adopted(ends, from, to));
            }
        }
        boolean regular = members.stream().allMatch(places -> places.length % count == 0 || liesBetween(places));
        if (outer || !regular) {
            blocks(from, to).ifPresent(edits::add);
        }
        if (!outer || regular) {
            boolean rows = members.stream().anyMatch(this::fillsRows);
            boolean columns = members.stream().anyMatch(this::fillsColumns);
            if (rows || !columns) {
                edits.addAll(sliced(from, to, true, false));
            }
            if (columns) {
                edits.addAll(sliced(from, to, false, true));
            }
            if (rows && columns) {
                edits.addAll(sliced(from, to, true, true));
            }
        }
        return edits;
    }

    /** The count lowered to the number of units that are named at all, as for a graph with lone vertices. */
    Optional<Edit> withoutUnnamed() {
        Edit edit = new Edit(trace);
        int[] all = references.stream().flatMapToInt(Arrays::stream).toArray();
        return all.length == 0 ? Optional.empty() : Optional.of(edit.set(countAt, edit.renumber(all, first)));
    }

    private Edit lowered(int by) {
        return new Edit(trace).set(countAt, trace.valueAt(countAt) - by);
    }

    /** Whether there is one value between each two units, as roads lie between towns. */
    private boolean liesBetween(int[] places) {
        return places.length == count - 1;
    }

    private boolean fillsRows(int[] places) {
        return Arrays.stream(places).map(trace::line).distinct().count() % count == 0;
    }

    private boolean fillsColumns(int[] places) {
        return Arrays.stream(places)
                                .filter(at -> trace.line(at) == trace.line(places[0]))
                                .count()
                        % count
                == 0;
    }

    /** Each unit runs from one appearance of the first counted variable to the next, however long that is. */
    private Optional<Edit> blocks(int from, int to) {
        if (members.isEmpty() || members.get(0).length % count != 0) {
            return Optional.empty();
        }
        int[] leader = members.get(0);
        int each = leader.length / count;
        int last = members.stream()
                .mapToInt(places -> places[places.length - 1])
                .max()
                .orElseThrow();
        Edit edit = lowered(to - from);
        edit.drop(leader[from * each], to == count ? last + 1 : leader[to * each]);
        return Optional.of(edit);
    }

    /** Each counted variable is a table with one row, or one column, for each unit. */
    private List<Edit> sliced(int from, int to, boolean rows, boolean columns) {
        List<Edit> edits = new ArrayList<>();
        if (!references.isEmpty()) {
            Edit edit = slice(from, to, rows, columns);
            references.forEach(places -> edit.renumber(places, first));
            edits.add(edit);
        }
        if (!pointers.isEmpty()) {
            Edit edit = slice(from, to, rows, columns);
            pointers.forEach(places -> edit.set(places, at -> closedUp(trace.valueAt(at), from, to)));
            edits.add(edit);
        }
        edits.add(slice(from, to, rows, columns));
        return edits;
    }

    private Edit slice(int from, int to, boolean rows, boolean columns) {
        Edit edit = lowered(to - from);
        for (int[] places : members) {
            int each = places.length / count;
            for (int i = 0; places.length % count == 0 && i < places.length; i++) {
                if ((rows && i / each >= from && i / each < to) || (columns && i % count >= from && i % count < to)) {
                    edit.drop(places[i], places[i] + 1);
                }
            }
            for (int i = Math.max(0, from - 1), left = to - from;
                    liesBetween(places) && left > 0 && i < places.length;
                    left--) {
                edit.drop(places[i], places[i++] + 1);
            }
        }
        return edit;
    }

    /** The number of a unit once those from {@code from} up to {@code to} are gone. */
    private long closedUp(long unit, int from, int to) {
        return unit - Chooser.clamp(unit - first - from, 0, to - from);
    }

    /** Drops vertices from a list of parents. Their children go to the nearest ancestor that stays. */
    private Edit adopted(int[] parents, int from, int to) {
        int[] merged = IntStream.range(0, count).toArray();
        for (int child = from + 1; child <= to; child++) {
            int parent = root(merged, (int) trace.valueAt(parents[child - 1]) - first);
            merged[child] = parent == child ? 0 : parent;
        }
        Edit edit = slice(from + 1, to + 1, true, false);
        references.forEach(places -> edit.set(
                places,
                at -> closedUp(root(merged, (int) trace.valueAt(at) - first) + (long) first, from + 1, to + 1)));
        return edit;
    }

    /** Drops edges of a tree by merging their ends, which leaves a tree of the same build. */
    private Edit contracted(int[] ends, int from, int to) {
        int[] merged = IntStream.rangeClosed(0, count).toArray();
        Edit edit = lowered(to - from);
        for (int edge = from; edge < to; edge++) {
            int a = root(merged, (int) trace.valueAt(ends[2 * edge]));
            int b = root(merged, (int) trace.valueAt(ends[2 * edge + 1]));
            merged[Math.max(a, b)] = Math.min(a, b);
            int at = ends[2 * edge];
            for (int line = trace.line(at); at < trace.size() && trace.line(at) == line; at++) {
                edit.drop(at, at + 1);
            }
        }
        for (int[] places : members) {
            for (int vertex = first; places.length == count && vertex < count + first; vertex++) {
                if (merged[vertex] != vertex) {
                    edit.drop(places[vertex - first], places[vertex - first] + 1);
                }
            }
        }
        int[] all = references.stream().flatMapToInt(Arrays::stream).toArray();
        edit.set(all, at -> root(merged, (int) trace.valueAt(at))).renumber(all, first);
        return edit;
    }

    private static int root(int[] merged, int vertex) {
        int at = vertex;
        while (merged[at] != at) {
            merged[at] = merged[merged[at]];
            at = merged[at];
        }
        return at;
    }
}
