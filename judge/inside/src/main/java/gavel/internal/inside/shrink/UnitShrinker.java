package gavel.internal.inside.shrink;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** What one count in a trace counts: cases, rows, columns or vertices. Knows the ways to drop some along with it. */
final class UnitShrinker {
    private final Trace trace;
    private final int countAt;
    private final int count;
    private final boolean outer;

    /** The places of each counted variable. */
    private final List<int[]> members = new ArrayList<>();

    /** The places of each variable that ranges over 1 to the count, and so names the units. */
    private final List<int[]> references = new ArrayList<>();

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
            if (places.length > 1
                    && Arrays.stream(places).allMatch(at -> trace.min(at) == 1 && trace.max(at) == count)) {
                references.add(places);
            }
        }
        members.sort(Comparator.comparingInt(places -> places[0]));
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
        }
        boolean regular = members.stream().allMatch(places -> places.length % count == 0);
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
        return all.length == 0 ? Optional.empty() : Optional.of(edit.set(countAt, edit.renumber(all, 1)));
    }

    private Edit lowered(int by) {
        return new Edit(trace).set(countAt, trace.valueAt(countAt) - by);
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
        for (boolean renumber : references.isEmpty() ? List.of(false) : List.of(true, false)) {
            Edit edit = lowered(to - from);
            for (int[] places : members) {
                int each = places.length / count;
                for (int i = 0; places.length % count == 0 && i < places.length; i++) {
                    if ((rows && i / each >= from && i / each < to)
                            || (columns && i % count >= from && i % count < to)) {
                        edit.drop(places[i], places[i] + 1);
                    }
                }
            }
            if (renumber) {
                references.forEach(places -> edit.renumber(places, 1));
            }
            edits.add(edit);
        }
        return edits;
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
            for (int vertex = 1; places.length == count && vertex <= count; vertex++) {
                if (merged[vertex] != vertex) {
                    edit.drop(places[vertex - 1], places[vertex - 1] + 1);
                }
            }
        }
        int[] all = references.stream().flatMapToInt(Arrays::stream).toArray();
        edit.set(all, at -> root(merged, (int) trace.valueAt(at))).renumber(all, 1);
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
