package gavel.internal.grade.gradebook;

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

/** The names in a sheet, and whether a download's name is one of them. */
final class People {
    /** How a row's name compares with a download's. */
    enum Likeness {
        SAME,
        /** The sheet has no name, or has lost letters of it. */
        UNKNOWN,
        OTHER
    }

    private static final Pattern FIRST = Pattern.compile("(?iu)(first|given) ?name|vorname|prénom|nombre");
    private static final Pattern LAST = Pattern.compile("(?iu)(last|family|sur) ?name|nachname|nom|apellidos?");
    private static final Pattern WHOLE =
            Pattern.compile("(?iu)(full ?|student |vollständiger )?name|nom(bre)? completo?");
    private static final Pattern STUDENT = Pattern.compile("(?i)student");
    private static final Pattern NO_NAME =
            Pattern.compile(Lateness.STATUS.pattern() + "|group|e-?mail.*|id number|user ?name");

    private final Listing listing;
    private final int gradeColumn;
    private final List<Integer> columns;
    private final Set<String> all;

    People(Listing listing, int gradeColumn) {
        this.listing = listing;
        this.gradeColumn = gradeColumn;
        columns = listing.column(FIRST)
                .flatMap(first -> listing.column(LAST).map(last -> List.of(first, last)))
                .or(() -> listing.column(WHOLE)
                        .or(() -> listing.column(STUDENT))
                        .or(() -> byPlace(listing))
                        .filter(column -> column != gradeColumn)
                        .map(List::of))
                .orElse(List.of());
        all = listing.students().stream().map(row -> letters(name(row))).collect(Collectors.toSet());
    }

    /** Moodle's names follow its identifiers, and Canvas's come first. */
    private static Optional<Integer> byPlace(Listing listing) {
        return Worksheet.identifiers(listing)
                .map(column -> column + 1)
                .or(() -> listing.column(Listing.CANVAS_COLUMN)
                        .filter(column -> column > 1)
                        .map(any -> 0))
                .filter(column -> !NO_NAME.matcher(listing.header(column)).matches())
                .filter(column -> listing.values(column).stream().noneMatch(cell -> cell.matches("\\d+|.*@.*")));
    }

    boolean hasNames() {
        return !columns.isEmpty();
    }

    boolean isNameColumn(int column) {
        return columns.contains(column);
    }

    /** Empty if the sheet has none. */
    String name(int row) {
        return columns.stream()
                .map(column -> listing.cell(row, column))
                .collect(joining(" "))
                .replaceAll("\\s+", " ")
                .strip();
    }

    /** The name, or else the cells that say whose row it is. */
    String called(int row) {
        return name(row).isEmpty() ? listing.describe(row, gradeColumn) : name(row);
    }

    /** Whether a code page may have changed letters of it. */
    boolean mayBeGarbled(int row) {
        return name(row).matches(".*[?\ufffd].*") || !name(row).codePoints().allMatch(listing.sheet()::canHold);
    }

    Likeness compare(String name, int row) {
        String own = name(row);
        if (same(name, own) || same(name, ascii(own)) || (mayBeGarbled(row) && same(ascii(name), ascii(own)))) {
            return Likeness.SAME;
        }
        return own.isEmpty() || (mayBeGarbled(row) && ascii(own).isEmpty()) ? Likeness.UNKNOWN : Likeness.OTHER;
    }

    /** A test of whether one of these rows has a name. */
    Predicate<String> namesOf(Collection<Integer> rows) {
        Set<String> theirs = rows.stream().map(row -> letters(name(row))).collect(Collectors.toSet());
        return name -> !letters(name).isEmpty() && theirs.contains(letters(name));
    }

    /** Whether it is the name of some row, but not of this one. */
    boolean isAnothers(String name, int row) {
        return !letters(name).isEmpty() && all.contains(letters(name)) && compare(name, row) == Likeness.OTHER;
    }

    /** One may have a word more, such as a middle name. Canvas joins the words, with the last name first. */
    private static boolean same(String one, String other) {
        List<String> a = Names.words(one);
        List<String> b = Names.words(other);
        if (a.isEmpty() || b.isEmpty()) {
            return false;
        }
        String joined = String.join("", a);
        String otherJoined = String.join("", b);
        return (joined.length() == otherJoined.length() && otherJoined.repeat(2).contains(joined))
                || (Math.min(a.size(), b.size()) > 1 && (a.containsAll(b) || b.containsAll(a)));
    }

    /** The letters that every code page keeps, or none if they are too few to know a name by. */
    private static String ascii(String name) {
        String kept = Normalizer.normalize(name, Normalizer.Form.NFC).replaceAll("[^\\p{ASCII}]|\\?", "");
        return kept.chars().filter(Character::isLetter).count() < 3 ? "" : kept;
    }

    /** The same however its words are ordered or joined. */
    private static String letters(String name) {
        return String.join("", Names.words(name))
                .codePoints()
                .sorted()
                .mapToObj(Character::toString)
                .collect(joining());
    }
}
