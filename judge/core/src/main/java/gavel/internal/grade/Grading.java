package gavel.internal.grade;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import gavel.internal.base.cache.Key;
import gavel.internal.base.cache.Scratch;
import gavel.internal.base.event.Event;
import gavel.internal.base.file.UserFiles;
import gavel.internal.base.sheet.CsvWriter;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.thread.ThreadPool;
import gavel.internal.grade.download.Download;
import gavel.internal.grade.download.HandIn;
import gavel.internal.grade.download.Roster;
import gavel.internal.grade.download.Site;
import gavel.internal.grade.download.Student;
import gavel.internal.grade.gradebook.Gradebook;
import gavel.internal.grade.marks.GradesTable;
import gavel.internal.grade.marks.Mark;
import gavel.internal.grade.marks.Row;
import gavel.internal.judge.Judge;
import gavel.internal.judge.SuiteLoader;
import gavel.internal.judge.data.Suite;
import gavel.internal.judge.feedback.Feedback;
import gavel.internal.judge.tools.ProblemPrograms;
import gavel.internal.problem.Problem;
import gavel.internal.stress.StressTester;
import gavel.internal.submission.language.Toolchains;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Grades a class, from the download to the files in the teacher's folder. */
public final class Grading {
    /**
     * What the teacher asks for.
     *
     * @param reveal whether students' feedback shows the hidden datasets too
     */
    public record Order(
            Path submissions,
            Path out,
            long seed,
            boolean counterexamples,
            boolean reveal,
            @Nullable Gradebook gradebook) {}

    /**
     * What came of it.
     *
     * @param changes the marks that differ from the last finished grading's; absent if this is the first
     */
    public record Summary(
            Site site,
            List<Problem> problems,
            List<Row> rows,
            Optional<List<String>> changes,
            Optional<Gradebook.Filled> gradebook) {
        public BigDecimal maxScore() {
            return Problem.totalPoints(problems);
        }

        /** Those who have no mark, because the judge failed. */
        public List<Row> unmarked() {
            return rows.stream().filter(row -> row.score().isEmpty()).toList();
        }
    }

    private final SuiteLoader suites;
    private final Judge judge;
    private final StressTester stressTester;
    private final Toolchains toolchains;
    private final ThreadPool threads;
    private final Scratch scratch;
    private final Consumer<Event> events;

    public Grading(
            SuiteLoader suites,
            Judge judge,
            StressTester stressTester,
            Toolchains toolchains,
            ThreadPool threads,
            Scratch scratch,
            Consumer<Event> events) {
        this.suites = suites;
        this.judge = judge.inTurn();
        this.stressTester = stressTester.inTurn();
        this.toolchains = toolchains;
        this.threads = threads;
        this.scratch = scratch;
        this.events = events;
    }

    public Summary run(List<ProblemPrograms> allPrograms, Order order) {
        List<Problem> problems =
                allPrograms.stream().map(ProblemPrograms::problem).toList();
        Problem.requireDistinct(problems);
        try (Download download = new Download(order.submissions(), order.out())) {
            Roster roster = download.roster(null);
            download.refused().forEach(reason -> events.accept(new Event.Warning(reason)));
            // A sheet that fits nobody is refused before the class is judged.
            Optional<Gradebook.Match> match =
                    Optional.ofNullable(order.gradebook()).map(gradebook -> gradebook.match(roster, order.out()));
            try (ResultStore store = new ResultStore(order.out());
                    HtmlReport report = new HtmlReport(scratch)) {
                List<Row> rows = judge(roster, markers(allPrograms, order, store), order, report);
                Summary summary = new Summary(
                        roster.site(),
                        problems,
                        rows,
                        store.lastMarks().map(before -> changes(before, rows)),
                        Optional.empty());
                UserFiles.write(
                        order.out().resolve("grades.csv"), out -> CsvWriter.write(GradesTable.of(problems, rows), out));
                UserFiles.write(
                        order.out().resolve("report.html"), out -> report.write(summary, judge.sandboxed(), out));
                Optional<Gradebook.Filled> filled = match.map(it -> it.fill(rows, summary.maxScore(), student -> ""));
                filled.ifPresent(copy -> UserFiles.write(copy.file(), copy.content()::copyTo));
                store.saveMarks(rows);
                return new Summary(summary.site(), problems, rows, summary.changes(), filled);
            }
        }
    }

    private List<Marker> markers(List<ProblemPrograms> allPrograms, Order order, ResultStore store) {
        List<Marker> markers = new ArrayList<>();
        for (ProblemPrograms programs : allPrograms) {
            Suite suite = suites.load(programs, order.seed(), store::timeLimit);
            boolean examples = order.counterexamples()
                    && programs.format().isPresent()
                    && suite.problem().authoring().reference() != null;
            if (order.counterexamples() && !examples) {
                events.accept(new Event.Warning(suite.problem().name()
                        + " has no format or no reference, so its feedback has no counterexamples."));
            }
            markers.add(new Marker(
                    judge,
                    toolchains,
                    suite,
                    store,
                    examples ? new Counterexamples(stressTester, suite, order.reveal()) : null));
        }
        return markers;
    }

    private List<Row> judge(Roster roster, List<Marker> markers, Order order, HtmlReport report) {
        Map<Student, String> fileNames = fileNames(roster.students());
        AtomicInteger done = new AtomicInteger();
        return threads.map(roster.students(), student -> {
            Row row = judge(student, markers, order, report, requireNonNull(fileNames.get(student)));
            events.accept(new Event.Progress("Graded " + done.incrementAndGet() + " of "
                    + roster.students().size()));
            return row;
        });
    }

    private Row judge(Student student, List<Marker> markers, Order order, HtmlReport report, String fileName) {
        List<Problem> problems =
                markers.stream().map(marker -> marker.suite().problem()).toList();
        Supplier<HandIn> handIn = Suppliers.memoize(() -> new HandIn(student, problems));
        List<JudgedWork> works = markers.stream()
                .map(marker -> JudgedWork.of(marker, student, handIn, toolchains.languages()))
                .toList();
        boolean read = works.stream().allMatch(JudgedWork::read);
        List<String> unmatched = read ? handIn.get().unmatched() : List.of();
        List<String> notes = new ArrayList<>(read ? handIn.get().notes() : student.notes());
        if (read) {
            handIn.get().close();
        }
        if (!unmatched.isEmpty()) {
            notes.add("Not matched to a problem: " + Excerpt.names(unmatched) + ".");
        }
        Row row = new Row(
                student,
                works.stream().map(work -> Mark.of(work.result())).toList(),
                notes,
                unmatched,
                works.stream().mapToInt(JudgedWork::judged).sum());
        StringBuilder feedback = new StringBuilder("Feedback for " + student.name() + "\n");
        notes.forEach(note -> feedback.append(note).append('\n'));
        for (JudgedWork work : works) {
            feedback.append('\n')
                    .append(new Feedback(work.suite(), work.result(), order.reveal())
                            .text(order.counterexamples() ? work.counterexample() : ""));
        }
        UserFiles.write(
                order.out().resolve("feedback").resolve(fileName + ".txt"),
                Excerpt.printable(feedback.toString()).getBytes(UTF_8));
        report.add(row, works);
        return row;
    }

    /** Names that every file system takes, and that differ even where letter case does not count. */
    private static Map<Student, String> fileNames(List<Student> students) {
        Function<Student, String> plain = student -> {
            String name = student.label()
                    .replaceAll("[^\\p{L}\\p{M}\\p{N}_.() -]", "_")
                    .replaceFirst("^[. -]", "_");
            return name.substring(0, name.offsetByCodePoints(0, Math.min(name.codePointCount(0, name.length()), 50)));
        };
        Map<String, Long> sharing = students.stream()
                .collect(Collectors.groupingBy(
                        student -> plain.apply(student).toLowerCase(Locale.ROOT), Collectors.counting()));
        Map<Student, String> names = new HashMap<>();
        for (Student student : students) {
            String name = plain.apply(student);
            names.put(
                    student,
                    sharing.getOrDefault(name.toLowerCase(Locale.ROOT), 0L) > 1
                            ? name + "-" + Key.of(student.key()).substring(0, 8)
                            : name);
        }
        return names;
    }

    private static List<String> changes(Map<String, String> before, List<Row> rows) {
        List<String> changes = new ArrayList<>();
        for (Row row : rows) {
            String old = before.getOrDefault(row.student().key(), "");
            if (!old.equals(row.scoreText())) {
                changes.add(row.student().label() + ": " + (old.isEmpty() ? "no mark" : old) + " -> "
                        + (row.score().isEmpty() ? "no mark" : row.scoreText()));
            }
        }
        return changes;
    }
}
