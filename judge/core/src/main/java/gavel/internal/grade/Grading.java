package gavel.internal.grade;

import gavel.internal.base.cache.Scratch;
import gavel.internal.base.event.Event;
import gavel.internal.base.sheet.CsvWriter;
import gavel.internal.base.text.FileNames;
import gavel.internal.base.thread.ThreadPool;
import gavel.internal.grade.download.Download;
import gavel.internal.grade.download.Roster;
import gavel.internal.grade.gradebook.Gradebook;
import gavel.internal.grade.marks.Adjustment;
import gavel.internal.grade.marks.Adjustments;
import gavel.internal.grade.marks.GradesTable;
import gavel.internal.grade.marks.Row;
import gavel.internal.judge.Judge;
import gavel.internal.judge.SuiteLoader;
import gavel.internal.judge.data.Suite;
import gavel.internal.judge.tools.ProblemPrograms;
import gavel.internal.problem.Problem;
import gavel.internal.stress.StressTester;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** Grades a class, from the download to the files in the teacher's folder. */
public final class Grading {
    private final SuiteLoader suites;
    private final Judge judge;
    private final StressTester stressTester;
    private final Installation installation;
    private final ThreadPool threads;
    private final Scratch scratch;
    private final Consumer<Event> events;

    public Grading(
            SuiteLoader suites,
            Judge judge,
            StressTester stressTester,
            Installation installation,
            ThreadPool threads,
            Scratch scratch,
            Consumer<Event> events) {
        this.suites = suites;
        this.judge = judge.inTurn();
        this.stressTester = stressTester.inTurn();
        this.installation = installation;
        this.threads = threads;
        this.scratch = scratch;
        this.events = events;
    }

    public Summary run(List<ProblemPrograms> allPrograms, Order order) {
        Problem.requireDistinct(
                allPrograms.stream().map(ProblemPrograms::problem).toList());
        try (Download download = new Download(order.submissions(), order.out())) {
            Roster roster = download.roster(order.layout());
            download.refused().forEach(this::warn);
            roster.remarks().forEach(this::warn);
            try (ResultStore store = new ResultStore(order.out());
                    HtmlReport report = new HtmlReport(scratch)) {
                return run(allPrograms, order, new ClassList(roster, store.students(), order), store, report);
            }
        }
    }

    private void warn(String text) {
        events.accept(new Event.Warning(text));
    }

    /** All that the teacher may have got wrong is found before anything is judged. */
    private Summary run(
            List<ProblemPrograms> allPrograms, Order order, ClassList list, ResultStore store, HtmlReport report) {
        List<Problem> problems =
                allPrograms.stream().map(ProblemPrograms::problem).toList();
        order.late().requireUsable(list.students());
        Map<String, List<Adjustment>> byHand = Adjustments.read(order.out(), problems, list.names(), this::warn);
        List<Marker> markers = allPrograms.stream()
                .map(programs -> marker(programs, order, store))
                .toList();
        store.saveStudents(list.everyone());

        OutputFiles files = new OutputFiles(order.out());
        FeedbackFiles feedback = new FeedbackFiles(order.out(), files, list.students(), order.reveal());
        Set<String> outdated = new ConcurrentSkipListSet<>(FileNames.NATURAL);
        AtomicInteger done = new AtomicInteger();
        List<Row> rows = threads.map(list.students(), student -> {
            StudentWork work = list.isInDownload(student)
                    ? StudentWork.judge(student, markers)
                    : StudentWork.recall(student, markers);
            Row row = work.row(order.late().of(student.timing()), byHand.getOrDefault(student.key(), List.of()));
            if (work.works().stream().anyMatch(JudgedWork::outdated)) {
                outdated.add(student.label());
            }
            feedback.write(row, work.works());
            report.add(row, work.works());
            events.accept(new Event.Progress("Graded " + done.incrementAndGet() + " of "
                    + list.students().size()));
            return row;
        });

        files.write("grades.csv", out -> CsvWriter.write(GradesTable.of(problems, rows), out));
        files.write(
                "report.html", out -> report.write(new Overview(list.site(), problems, rows), judge.sandboxed(), out));
        List<String> written = new ArrayList<>(List.of("grades.csv", "report.html", "feedback"));
        feedback.writeZip(list.students()).ifPresent(written::add);
        Optional<Gradebook.Filled> filled =
                list.match().map(match -> match.fill(rows, Problem.totalPoints(problems), feedback::textOf));
        filled.ifPresent(copy -> files.write(FileNames.of(copy.file()), copy.content()::copyTo));
        Optional<Map<String, String>> before = store.lastMarks();
        store.saveMarks(rows);
        return new Summary(
                list.site(),
                problems,
                rows,
                before.map(marks -> changes(marks, rows)),
                list.missing(before.orElse(Map.of()).keySet()),
                List.copyOf(outdated),
                files.finish(),
                written,
                filled);
    }

    private Marker marker(ProblemPrograms programs, Order order, ResultStore store) {
        Suite suite = suites.load(programs, order.seed(), store::timeLimit);
        boolean examples = order.counterexamples()
                && programs.format().isPresent()
                && suite.problem().authoring().reference() != null;
        if (order.counterexamples() && !examples) {
            warn(suite.problem().name() + " has no format or no reference, so its feedback has no counterexamples.");
        }
        return new Marker(
                judge,
                installation,
                suite,
                store,
                examples ? new Counterexamples(stressTester, suite, order.reveal()) : null,
                order.force());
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
