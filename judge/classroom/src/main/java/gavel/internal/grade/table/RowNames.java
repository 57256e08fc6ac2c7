package gavel.internal.grade.table;

import static java.util.stream.Collectors.joining;

import gavel.internal.base.text.Names;
import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The names in a gradebook's rows, and whether a download's name is one of them. */
public final class RowNames {
    /** How a row's name compares with a download's. */
    public enum Likeness {
        SAME,
        /** The row has no name. */
        UNKNOWN,
        OTHER
    }

    private static final Pattern FIRST = Pattern.compile("(?iu)(first|given) ?name|vorname|prénom|nombre");
    private static final Pattern LAST = Pattern.compile("(?iu)(last|family|sur) ?name|nachname|nom|apellidos?");
    private static final Pattern WHOLE =
            Pattern.compile("(?iu)(full ?|student |vollständiger )?name|nom(bre)? completo?");
    private static final Pattern STUDENT = Pattern.compile("(?i)student");
    private static final Pattern NO_NAME = Pattern.compile("(?i)status|group|e-?mail.*|id number|user ?name");

    private final StudentTable table;
    private final int gradeColumn;
    private final List<Integer> columns;
    private final Predicate<String> isAnyRowsName;

    /** {@code byPlace} is where a course site would have put the names. It counts if no header is known. */
    public RowNames(StudentTable table, int gradeColumn, Optional<Integer> byPlace) {
        this.table = table;
        this.gradeColumn = gradeColumn;
        Optional<Integer> whole = table.column(WHOLE)
                .or(() -> table.column(STUDENT))
                .or(() -> byPlace.filter(column -> mayHoldNames(table, column)))
                .filter(column -> column != gradeColumn);
        columns = table.column(FIRST)
                .flatMap(first -> table.column(LAST).map(last -> List.of(first, last)))
                .orElse(whole.stream().toList());
        isAnyRowsName = namesOf(table.students());
    }

    private static boolean mayHoldNames(StudentTable table, int column) {
        return !NO_NAME.matcher(table.header(column)).matches()
                && table.values(column).stream().noneMatch(cell -> cell.matches("\\d+|.*@.*"));
    }

    public boolean hasNames() {
        return !columns.isEmpty();
    }

    public boolean isNameColumn(int column) {
        return columns.contains(column);
    }

    /** Empty if the sheet has none. */
    public String name(int row) {
        String joined = columns.stream().map(column -> table.cell(row, column)).collect(joining(" "));
        return joined.replaceAll("\\s+", " ").strip();
    }

    /** Returns the row's first few cells, which say whose it is. */
    public String describe(int row) {
        int start = table.firstColumn().orElse(0);
        return table.sheet().row(row).stream()
                .skip(gradeColumn == start ? start + 1 : start)
                .limit(gradeColumn <= start ? 3 : Math.min(gradeColumn - start, 3))
                .filter(cell -> !cell.isEmpty())
                .collect(joining(" "));
    }

    /** Returns the row's name, or else its description. */
    public String called(int row) {
        return name(row).isEmpty() ? describe(row) : name(row);
    }

    /** Whether saving the sheet in a code page may have changed letters of the row's name. */
    public boolean mayBeGarbled(int row) {
        return called(row).matches("(?s).*[?\ufffd].*")
                || !called(row).codePoints().allMatch(table.sheet()::canHold);
    }

    /** A site may drop the letters that are not ASCII from the download's name. */
    public Likeness compare(String name, int row) {
        String own = name(row);
        if (own.isEmpty()) {
            return Likeness.UNKNOWN;
        }
        return same(name, own) || same(name, ascii(own)) ? Likeness.SAME : Likeness.OTHER;
    }

    /** Returns a test of whether a name is that of one of these rows. */
    public Predicate<String> namesOf(Collection<Integer> rows) {
        Set<String> theirs = rows.stream().map(row -> letters(name(row))).collect(Collectors.toSet());
        return name -> !letters(name).isEmpty() && theirs.contains(letters(name));
    }

    /** Whether this is the name of some row, but not of this one. */
    boolean isAnothers(String name, int row) {
        return isAnyRowsName.test(name) && compare(name, row) == Likeness.OTHER;
    }

    /** One name may have a word more, such as a middle name, or join its words with the last name first. */
    private static boolean same(String one, String other) {
        List<String> a = Names.words(one);
        List<String> b = Names.words(other);
        String joined = String.join("", a);
        String otherJoined = String.join("", b);
        boolean rotated = !joined.isEmpty()
                && joined.length() == otherJoined.length()
                && otherJoined.repeat(2).contains(joined);
        return rotated || (Math.min(a.size(), b.size()) > 1 && (a.containsAll(b) || b.containsAll(a)));
    }

    /** Drops what is not ASCII, or all if too few letters would stay to know a name by. */
    private static String ascii(String name) {
        String kept = Normalizer.normalize(name, Normalizer.Form.NFC).replaceAll("[^\\p{ASCII}]|\\?", "");
        return kept.chars().filter(Character::isLetter).count() < 3 ? "" : kept;
    }

    /** Sorts a name's letters, so that the order of its words does not count. */
    private static String letters(String name) {
        int[] sorted = String.join("", Names.words(name)).codePoints().sorted().toArray();
        return new String(sorted, 0, sorted.length);
    }
}
