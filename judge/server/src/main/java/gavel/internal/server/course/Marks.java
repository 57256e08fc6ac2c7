package gavel.internal.server.course;

import gavel.internal.base.sheet.Sheet;
import gavel.internal.base.text.Excerpt;
import gavel.internal.grade.download.Site;
import gavel.internal.grade.download.Student;
import gavel.internal.grade.gradebook.Gradebook;
import gavel.internal.grade.marks.GradesTable;
import gavel.internal.grade.marks.Mark;
import gavel.internal.grade.marks.Row;
import gavel.internal.judge.result.Result;
import gavel.internal.problem.Problem;
import gavel.internal.run.Verdict;
import gavel.internal.server.store.Account;
import gavel.internal.server.store.Judgement;
import gavel.internal.server.store.Standings;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The class's marks, in the forms that {@code gavel grade} gives. Each student's best submission counts. */
public final class Marks {
    /** In place of a problem's name. */
    public static final String WHOLE_COURSE = "*";

    private final Course course;
    private final boolean chosen;
    private final Set<String> attempted = new HashSet<>();
    private final List<Problem> problems;
    private final List<Row> rows = new ArrayList<>();
    private final List<Row> submitters = new ArrayList<>();
    private final List<String> absent = new ArrayList<>();
    private final Map<Student, String> addresses = new HashMap<>();

    /** Of one problem, or else of all. */
    public Marks(Course course, @Nullable String only) {
        this.course = course;
        chosen = only != null;
        problems = (only == null || only.equals(WHOLE_COURSE) ? course.exercises() : List.of(course.exercise(only)))
                .stream().map(Exercise::problem).toList();
        Map<Long, Map<String, Standings.Effort>> efforts = new HashMap<>();
        course.records()
                .standings()
                .efforts()
                .forEach(effort -> efforts.computeIfAbsent(effort.student(), any -> new HashMap<>())
                        .put(effort.problem(), effort));
        List<Account> accounts = course.records().accounts().all();
        Map<String, Long> sharing =
                accounts.stream().collect(Collectors.groupingBy(Account::name, Collectors.counting()));
        for (Account account : accounts) {
            Map<String, Standings.Effort> own = efforts.getOrDefault(account.id(), Map.of());
            String label = sharing.getOrDefault(account.name(), 0L) > 1 ? account.label() : account.name();
            Row row = Row.of(
                    Student.of(label, account.name(), account.login(), Site.PLAIN),
                    problems.stream()
                            .map(problem -> mark(problem, own.get(problem.name())))
                            .toList());
            rows.add(row);
            problems.stream().map(Problem::name).filter(own::containsKey).forEach(attempted::add);
            addresses.put(row.student(), account.email());
            if (problems.stream().anyMatch(problem -> own.containsKey(problem.name()))) {
                submitters.add(row);
            } else {
                absent.add(label);
            }
        }
    }

    /** While a submission that could raise the score has no verdict of its own, there is no mark. */
    private Mark mark(Problem problem, Standings.@Nullable Effort effort) {
        if (effort == null) {
            return Mark.blank(problem, null, BigDecimal.ZERO, "Nothing was handed in.");
        }
        Optional<Result> best = course.records()
                .judgements()
                .newest(effort.best())
                .map(Judgement::result)
                .filter(result -> !result.judgeFailed());
        if (effort.rejudging()
                || best.isEmpty()
                || ((effort.waiting() || effort.failed()) && best.get().score().compareTo(problem.points()) < 0)) {
            return effort.waiting()
                    ? Mark.blank(problem, null, null, "A submission is still being judged.")
                    : Mark.blank(problem, Verdict.JE, null, "The judge failed on a submission. Rejudge it.");
        }
        Result result = best.get();
        return Mark.fits(result, problem)
                ? Mark.of(result)
                : Mark.blank(problem, null, null, "It was judged with other datasets or points. Rejudge it.");
    }

    public List<List<Object>> table() {
        return GradesTable.of(problems, rows);
    }

    /** Those whose cells stay empty. */
    public List<String> unmarked() {
        return rows.stream()
                .filter(row -> row.score().isEmpty())
                .map(row -> row.student().label())
                .toList();
    }

    public List<String> absent() {
        return absent;
    }

    /** Whose marks these are, for a sentence. */
    public String subject() {
        return problems.size() == 1 ? problems.get(0).title() : "all " + problems.size() + " problems together";
    }

    public BigDecimal maxScore() {
        return Problem.totalPoints(problems);
    }

    /** The cells of those who handed in nothing stay as they are. */
    public Gradebook.Filled fill(Sheet sheet, @Nullable String column) {
        Gradebook gradebook = new Gradebook(sheet, column);
        if (submitters.isEmpty()) {
            throw Refusal.Kind.MALFORMED.because("No student has handed anything in, so there is nothing to fill in.");
        }
        // Unscaled, the total is the mark of the only problem that was attempted, so there is nothing to choose.
        if (!chosen && problems.size() > 1 && (attempted.size() > 1 || gradebook.hasMaximum())) {
            throw Refusal.Kind.MALFORMED.because("The course has several problems. Say in \"problem\" whose marks"
                    + " belong in this column: one of " + Excerpt.names(course.names()) + ", or " + WHOLE_COURSE
                    + " for the total of all.");
        }
        return gradebook.fill(rows, addresses, submitters, maxScore());
    }
}
