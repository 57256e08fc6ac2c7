package gavel.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import gavel.internal.base.file.UserFiles;
import gavel.internal.base.json.Json;
import gavel.internal.base.text.FileNames;
import gavel.internal.engine.Engine;
import gavel.internal.judge.compile.Compilation;
import gavel.internal.judge.data.Suite;
import gavel.internal.judge.feedback.Gradescope;
import gavel.internal.judge.tools.ProblemPrograms;
import gavel.internal.problem.Problem;
import gavel.internal.stress.Stress;
import gavel.internal.stress.StressTester;
import java.nio.file.Path;
import java.util.function.Consumer;

/** One call of {@link Gavel#judge}. */
record JudgeCall(Engine engine, JudgeOptions options, Consumer<gavel.internal.base.event.Event> events) {
    Result judge(ProblemPrograms programs, Path submission) {
        Problem problem = programs.problem();
        if (options.shrink) {
            StressTester.requireOracle(programs);
        }
        events.accept(new gavel.internal.base.event.Event.Progress("Building " + FileNames.of(submission)));
        engine.anticipateRunning(submission, problem.datasets().get(0).limits().memory());
        Compilation built = engine.judge().compile(programs, submission);
        // What does not compile needs no data. But JUnit tests may show that the fault is a jar that the problem lacks.
        Suite suite = built instanceof Compilation.Failed
                        && problem.datasets().stream().noneMatch(programs.units()::has)
                ? Suite.withoutTests(programs, options.dataSeed())
                : engine.suites().load(programs, options.dataSeed());
        Compilation compilation = engine.judge().choose(suite, built);
        gavel.internal.judge.result.Result result = engine.judge().judge(suite, compilation);
        if (options.gradescope != null) {
            UserFiles.write(
                    options.gradescope,
                    Json.text(Gradescope.of(suite, result, options.reveal)).getBytes(UTF_8));
        }
        return Records.of(
                result,
                compilation
                        .program()
                        .filter(program -> options.shrink)
                        .flatMap(program -> engine.stressTester()
                                .shrinkFirstFailure(suite, program, result, Stress.USUAL_SHRINK_TIME.multipliedBy(3))));
    }
}
