package gavel.internal.grade.gradebook;

import static java.util.stream.Collectors.joining;

import com.google.common.io.ByteSource;
import gavel.internal.base.fault.Mistake;
import gavel.internal.base.file.UserFiles;
import gavel.internal.base.sheet.Sheet;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.FileNames;
import gavel.internal.grade.download.Roster;
import gavel.internal.grade.download.Site;
import gavel.internal.grade.download.Student;
import gavel.internal.grade.download.UserNames;
import gavel.internal.grade.marks.Row;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A sheet that the teacher downloaded, and the one column of it to fill. */
public final class Gradebook {
    /** Canvas, Brightspace and Blackboard mark their grade columns. Moodle's is the word for grade. */
    private static final Pattern GRADE_COLUMN = Pattern.compile(
            "(?iu).+ \\(\\d+\\)|.+ Points Grade.*|.+\\] *\\|\\d+|.+\\[Total Pts:.*|grade|score|points|mark|bewertung|note|nota|calificaci[oó]n|valutazione|cijfer");

    static final Pattern NAMING_COLUMN = Pattern.compile(
            "(?i)student|((full|first|last|user) ?)?name|((student|sis user|sis login) )?id( number)?|identifier|orgdefinedid|e-?mail( address)?");

    /**
     * One cell that got a mark.
     *
     * @param who the student's label, or for a team the member's name and the team's
     * @param score before it was scaled
     * @param before the cell as it was
     * @param replaces whether that was another mark
     */
    public record Entry(String who, BigDecimal score, String before, String after, boolean replaces) {}

    /**
     * The copy, where it belongs, and who is in only one of the two.
     *
     * @param scaling a sentence that says what the marks are out of, or that they are unscaled
     * @param remarks sentences on what the teacher should know before the upload
     * @param withheld those who have a mark and may have a row, where Gavel could not tell which, or what it is out of
     */
    public record Filled(
            Path file,
            ByteSource content,
            String column,
            List<Entry> entries,
            String scaling,
            List<String> remarks,
            List<String> onlyInSheet,
            List<String> onlyInDownload,
            List<String> withheld) {
        public int count() {
            return entries.size();
        }

        public List<Entry> replaced() {
            return entries.stream().filter(Entry::replaces).toList();
        }
    }

    private final Sheet sheet;
    private final Listing listing;
    private final int column;
    private final Optional<Worksheet> worksheet;
    private final People people;

    /** Without a column's name, the sheet must have just one grade column. */
    public Gradebook(Sheet sheet, @Nullable String columnName) {
        this.sheet = sheet;
        listing = new Listing(sheet);
        Optional<Worksheet> moodle = Worksheet.in(listing);
        boolean byPlace = columnName == null
                && moodle.isPresent()
                && listing.column(GRADE_COLUMN).isEmpty();
        column = byPlace ? moodle.get().grade() : column(columnName);
        worksheet = moodle.filter(found -> found.grade() == column);
        people = new People(listing, column);
    }

    /** Null without a file. */
    public static @Nullable Gradebook ifGiven(@Nullable Path file, @Nullable String column) {
        if (column != null && file == null) {
            throw new Mistake("--column names a column of the gradebook. Give --gradebook too.");
        }
        return file == null ? null : new Gradebook(new Sheet(file), column);
    }

    private int column(@Nullable String name) {
        List<String> headers = listing.headers();
        List<String> fillable = headers.stream()
                .filter(NAMING_COLUMN.asMatchPredicate().or(String::isEmpty).negate())
                .toList();
        List<Predicate<String>> tests = name == null
                ? List.of(GRADE_COLUMN.asMatchPredicate())
                : List.of(
                        name::equals,
                        name.strip()::equalsIgnoreCase,
                        Pattern.compile("(?iu)" + Pattern.quote(name.strip())
                                        + " (\\(\\d+\\)|Points Grade.*|\\[.*|<.*)")
                                .asMatchPredicate());
        List<String> fitting = List.of();
        for (Predicate<String> test : tests) {
            fitting = fitting.isEmpty() ? fillable.stream().filter(test).toList() : fitting;
        }
        if (fitting.size() != 1) {
            String problem = name == null
                    ? "it is not clear which column to fill"
                    : (fitting.isEmpty() ? "no column for marks is" : "several columns are") + " called \"" + name
                            + "\"";
            String choices = (fitting.isEmpty() ? fillable : fitting)
                    .stream()
                            .limit(40)
                            .map(text -> "\"" + Excerpt.line(text, 80) + "\"")
                            .collect(joining(", "));
            String start = listing.headerPlace() + ": " + problem + ". Name one of these as the column";
            String end = ": " + choices + "." + listing.encodingHint();
            throw new Mistake(start + " (--column)" + end, start + end);
        }
        return headers.indexOf(fitting.get(0));
    }

    /** Whether marks would be scaled to fit the column. */
    public boolean hasMaximum() {
        Maximum maximum = maximum(Site.PLAIN);
        return listing.students().stream().anyMatch(row -> maximum.of(row).isPresent());
    }

    private Maximum maximum(Site site) {
        // A worksheet that lost its last columns is still known by the download and its one maximum.
        List<String> beside = listing.values(column + 1).stream().distinct().toList();
        boolean trimmed = site == Site.MOODLE
                && Worksheet.identifiers(listing).isPresent()
                && beside.size() == 1
                && Numbers.parse(beside.get(0)).isPresent();
        return new Maximum(
                listing,
                column,
                worksheet
                        .map(Worksheet::maximum)
                        .or(() -> Optional.of(column + 1).filter(any -> trimmed)));
    }

    /** Which of a Blackboard download's readings this sheet has rows for. */
    public UserNames userNames(List<Student> downloaded, Collection<Student> earlier) {
        Set<String> names = listing.column(Matching.USER_NAME)
                .map(IntStream::of)
                .orElseGet(() -> IntStream.range(0, listing.headers().size())
                        .filter(at -> at != column && !people.isNameColumn(at)))
                .mapToObj(listing::values)
                .flatMap(List::stream)
                .map(cell -> cell.replaceFirst("@.*", "").toLowerCase(Locale.ROOT))
                .collect(Collectors.toCollection(HashSet::new));
        listing.column(Matching.USER_NAME)
                .ifPresent(at -> listing.values(at).forEach(cell -> names.add(cell.toLowerCase(Locale.ROOT))));
        return new UserNames(downloaded, earlier, names, listing.header(column));
    }

    /** For students who come from no download. All are matched, so that none is taken for a namesake. */
    public Filled fill(List<Row> all, Map<Student, String> addresses, List<Row> graded, BigDecimal maxScore) {
        return matched(new Roster(Site.PLAIN, all.stream().map(Row::student).toList()), addresses, Path.of(copyName()))
                .fill(graded, maxScore, student -> "");
    }

    private String copyName() {
        String extension = FileNames.extension(sheet.file().toString());
        return "gradebook." + (extension.isEmpty() ? "csv" : extension);
    }

    public Match match(Roster roster, Path out) {
        Path copy = out.resolve(copyName());
        for (Path written : List.of(copy, out.resolve("grades.csv"))) {
            if (UserFiles.isSame(written, sheet.file())) {
                throw new Mistake(sheet.file() + " would be overwritten. Move it out of " + out + ".");
            }
        }
        return matched(roster, Map.of(), copy);
    }

    private Match matched(Roster roster, Map<Student, String> addresses, Path copy) {
        Matching.Found found = new Matching(listing, people, column, addresses).of(roster);
        Optional<Student> sure = roster.students().stream()
                .filter(student -> student.doubt().isEmpty())
                .findFirst();
        if (roster.site() == Site.MOODLE
                && worksheet.isEmpty()
                && (found.rows().isEmpty() || !maximum(Site.MOODLE).isKnown())
                && Worksheet.hasItsColumns(listing, roster.students())
                && (Worksheet.in(listing).isEmpty()
                        || GRADE_COLUMN.matcher(listing.header(column)).matches())) {
            throw new Mistake(
                    listing.headerPlace()
                            + ": this looks like Moodle's grading worksheet, but with its columns moved or"
                            + " removed, so it is not sure what the marks are out of. Download it again, and leave its columns in their order.");
        }
        if (found.rows().isEmpty() && sure.isPresent()) {
            throw new Mistake(sheet.file() + " lists none of the students, such as "
                    + Excerpt.line(sure.get().label(), 80) + ". "
                    + found.remarks().stream()
                            .limit(1)
                            .map(remark -> remark + " ")
                            .collect(joining())
                    + "Use the gradebook of the same course and assignment." + listing.encodingHint());
        }
        return new Match(listing, people, column, worksheet, maximum(roster.site()), roster, found, copy);
    }
}
