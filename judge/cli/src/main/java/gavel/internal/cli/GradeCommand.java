package gavel.internal.cli;

import gavel.internal.engine.Engine;
import gavel.internal.grade.Grading;
import gavel.internal.grade.gradebook.Gradebook;
import gavel.internal.problem.Overrides;
import gavel.internal.problem.Problem;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "grade", description = "Grade a whole class from a course site's download.")
final class GradeCommand implements Callable<Integer> {
    private final Shell shell;

    @Parameters(arity = "1..*", paramLabel = "PROBLEM", description = ProblemArgument.HELP)
    private List<String> problems = new ArrayList<>();

    @Option(
            names = "--submissions",
            required = true,
            paramLabel = "DIR_OR_ZIP",
            description =
                    "From Canvas, Moodle, Blackboard or Brightspace; or one file, zip or folder for each student.")
    private Path submissions = Path.of("");

    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "Where grades, report and feedback go. Use it again to resume or regrade.")
    private Path out = Path.of("");

    @Option(
            names = "--gradebook",
            paramLabel = "FILE",
            description = "A downloaded CSV sheet, of which a copy is filled in.")
    private @Nullable Path gradebook;

    @Option(names = "--column", paramLabel = "NAME", description = "The gradebook's column to fill, if it has several.")
    private @Nullable String column;

    @Option(names = "--counterexamples", description = "Add a small failing input to each student's feedback.")
    private boolean counterexamples;

    @Mixin
    private MarkingOptions marking = new MarkingOptions();

    @Mixin
    private JudgingOptions judging = new JudgingOptions();

    @Mixin
    private SeedOption seed = new SeedOption();

    @Mixin
    private JsonOption json = new JsonOption();

    @Mixin
    private MachineOptions machine = new MachineOptions();

    GradeCommand(Shell shell) {
        this.shell = shell;
    }

    @Override
    public Integer call() {
        Gradebook sheet = Gradebook.ifGiven(gradebook, column);
        Overrides overrides = judging.overrides(marking.pointsByTest());
        List<Problem> read = problems.stream()
                .map(name -> overrides.applyTo(shell.read(name)))
                .toList();
        Grading.Order order =
                new Grading.Order(submissions, out, seed.value(), counterexamples, marking.reveal(), sheet);
        Engine engine = machine.open(shell);
        shell.onInterrupt(() -> shell.complain("stopped. The same command goes on from here."));
        GradeView view = new GradeView(
                engine.grading()
                        .run(
                                read.stream()
                                        .map(problem -> shell.open(engine, problem))
                                        .toList(),
                                order),
                out,
                shell.colour());
        json.print(shell, view::json, view::toString);
        return view.summary().unmarked().isEmpty() ? Main.WELL : Main.FAILURE;
    }
}
