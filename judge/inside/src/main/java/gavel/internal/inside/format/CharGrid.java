package gavel.internal.inside.format;

import gavel.kit.Cells;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Lines of letters, of which some are counted. */
final class CharGrid {
    /** Letters that are counted together: those of {@code letters} from {@code from} up to {@code to}. */
    private record Group(String name, int from, int to, long min, long max) {}

    private final ValueSource source;
    private final String name;
    private final long cells;
    private final List<Group> groups = new ArrayList<>();

    /** The letters that are not counted, and then each group's. */
    private final String letters;

    private final int free;

    CharGrid(ValueSource source, String name, long cells, String alphabet, Cells... counted) {
        this.source = source;
        this.name = name;
        this.cells = cells;
        List<String> each = Arrays.stream(counted)
                .map(some -> without(Alphabet.letters(some.letters()), ""))
                .toList();
        String all = String.join("", each);
        if (!without(all, "").equals(all)) {
            throw new IllegalArgumentException("a letter of " + name + " is counted twice");
        }
        letters = without(Alphabet.letters(alphabet), all) + all;
        free = letters.length() - all.length();
        long least = Arrays.stream(counted)
                .mapToLong(some -> Math.max(0, some.min()))
                .sum();
        for (int i = 0, from = free; i < counted.length; from += each.get(i++).length()) {
            long min = Math.max(0, counted[i].min());
            long max = Math.min(counted[i].max(), cells - least + min);
            groups.add(new Group(
                    "count(" + counted[i].letters() + ")",
                    from,
                    from + each.get(i).length(),
                    min,
                    max));
        }
        if (groups.stream().anyMatch(group -> group.min() > group.max()) || room() < cells) {
            throw source.broken("the counted cells do not fit the " + cells + " cells of " + name);
        }
    }

    private static String without(String letters, String others) {
        return letters.chars()
                .distinct()
                .filter(letter -> others.indexOf(letter) < 0)
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
    }

    /** How many cells the letters can fill. */
    private long room() {
        return (free > 0 ? cells : 0) + groups.stream().mapToLong(Group::max).sum();
    }

    String[] take(int rows, int columns) {
        source.expect(cells + rows);
        if (!groups.isEmpty()) {
            source.plan(name, this::plan);
        }
        Tally tally = new Tally();
        ValueSource.Rule rule = new ValueSource.Rule(tally::allows, "breaks the counts: " + counts());
        String[] grid = new String[rows];
        for (int row = 0; row < rows; row++) {
            StringBuilder line = new StringBuilder();
            while (line.length() < columns) {
                int index = source.letter(name, letters, rule);
                tally.add(index);
                line.append(letters.charAt(index));
            }
            source.text("\n");
            grid[row] = line.toString();
        }
        for (int i = 0; i < groups.size(); i++) {
            Group group = groups.get(i);
            source.derived(group.name(), tally.counts[i], group.min(), group.max());
        }
        return grid;
    }

    private String counts() {
        return groups.stream()
                .map(group -> group.name() + " must be in " + Numerals.range(group.min(), group.max(), 0))
                .collect(Collectors.joining(", "));
    }

    /** Allows a letter while the cells after it can still make up every count. */
    private final class Tally {
        private final long[] counts = new long[groups.size()];
        private final int[] groupOf = new int[letters.length()];

        /** The cells that are left, less those that the counts still need. */
        private long spare = cells;

        Tally() {
            Arrays.fill(groupOf, -1);
            for (int i = 0; i < counts.length; i++) {
                Arrays.fill(groupOf, groups.get(i).from(), groups.get(i).to(), i);
                spare -= groups.get(i).min();
            }
        }

        private boolean isNeeded(int group) {
            return group >= 0 && counts[group] < groups.get(group).min();
        }

        boolean allows(long index) {
            int group = groupOf[(int) index];
            return isNeeded(group)
                    || (spare > 0
                            && (group < 0 || counts[group] < groups.get(group).max()));
        }

        void add(int index) {
            int group = groupOf[index];
            spare -= isNeeded(group) ? 0 : 1;
            if (group >= 0) {
                counts[group]++;
            }
        }
    }

    /** Draws each count, in a random order so that none is favoured, and then shuffles the cells. */
    private long[] plan(Planner planner) {
        long[] filled = new long[(int) cells];
        long needed = groups.stream().mapToLong(Group::min).sum();
        long room = room();
        int at = 0;
        for (int i : planner.shuffled(groups.size())) {
            Group group = groups.get(i);
            needed -= group.min();
            room -= group.max();
            long least = Math.max(group.min(), cells - at - room);
            long most = Math.min(group.max(), cells - at - needed);
            long count = planner.pick(group.name(), least, most);
            for (; count > 0; count--) {
                filled[at++] = planner.rng().between(group.from(), group.to() - 1);
            }
        }
        while (at < filled.length) {
            filled[at++] = planner.pick(name, 0, free - 1L);
        }
        return Arrays.stream(planner.shuffled(filled.length))
                .mapToLong(i -> filled[i])
                .toArray();
    }
}
