package gavel.internal.grade;

import gavel.internal.base.cache.Key;
import gavel.internal.base.cache.Lease;
import gavel.internal.grade.download.Student;
import gavel.internal.judge.Compilation;
import gavel.internal.judge.Judge;
import gavel.internal.judge.SubmissionCompiler;
import gavel.internal.judge.data.Suite;
import gavel.internal.judge.data.TestCase;
import gavel.internal.judge.data.TestSet;
import gavel.internal.judge.result.Result;
import gavel.internal.judge.result.TestResult;
import gavel.internal.problem.Dataset;
import gavel.internal.problem.Rules;
import gavel.internal.program.Limits;
import gavel.internal.program.Program;
import gavel.internal.run.Ruling;
import gavel.internal.run.Verdict;
import gavel.internal.submission.language.Language;
import gavel.internal.submission.language.Toolchains;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Judges students' work on one problem, and runs again only what a change has touched. */
final class Marker {
    /** A result, with the number of tests that had to be run for it. */
    record Marked(ResultStore.Saved saved, int judged) {}

    private final Judge judge;
    private final Suite suite;

    private final ResultStore store;
    private final @Nullable Counterexamples counterexamples;

    /** All that a test's result depends on, besides the submission, the test and its limits. */
    private final String judging;

    private final String suiteBasis;

    Marker(
            Judge judge,
            Toolchains toolchains,
            Suite suite,
            ResultStore store,
            @Nullable Counterexamples counterexamples) {
        this.suite = suite;
        this.store = store;
        this.counterexamples = counterexamples;
        this.judge = judge;
        Rules rules = suite.problem().rules();
        judging = Key.of(suite.programs().checkerHash(), suite.programs().includedHash(), judge.sandboxed());
        Key key = new Key()
                .with(judging)
                .with(Key.of(
                        rules.timeFactors(),
                        String.valueOf(rules.sourceLimit()),
                        String.valueOf(rules.packaged().scoring()),
                        rules.packaged().languages(),
                        suite.seed(),
                        toolchains.jdks().all()));
        toolchains.languages().all().forEach(language -> key.with(commandsOf(language)));
        for (TestSet set : suite.all()) {
            Dataset dataset = set.dataset();
            key.with(Key.of(dataset.name(), dataset.points(), dataset.byTest(), dataset.hidden()));
            set.tests().forEach(test -> key.with(basis("", test, dataset.limits())));
        }
        suiteBasis = key.done();
    }

    Suite suite() {
        return suite;
    }

    /** A judge error, for work that could not be got at. */
    Result unjudged(String why) {
        return judge.judge(suite, new Compilation.Failed("the submission", new Ruling(Verdict.JE, why)));
    }

    private static String commandsOf(Language language) {
        return Key.of(language.extensions(), language.compile(), language.run());
    }

    private String basis(String program, TestCase test, Limits limits) {
        return Key.of(
                judging,
                program,
                test.name(),
                test.spec().conditions(),
                test.input().hash(),
                test.answer().hash(),
                limits.time(),
                limits.memory().bytes(),
                limits.output().bytes());
    }

    /** {@code work} is a hash of the student's files, or of why they cannot be read. */
    Marked mark(Student student, String name, String work, SubmissionCompiler.Source source) {
        return Lease.during(() -> markLeased(student, name, work, source));
    }

    private Marked markLeased(Student student, String name, String work, SubmissionCompiler.Source source) {
        String basis = Key.of(suiteBasis, work, name);
        Optional<ResultStore.Saved> before = store.find(student, suite.problem());
        if (before.isPresent()
                && before.get().basis().equals(basis)
                && !before.get().result().judgeFailed()
                && (counterexamples == null || before.get().counterexample() != null)) {
            return new Marked(before.get(), 0);
        }
        Compilation compilation = judge.choose(suite, judge.compile(suite.problem(), name, source));
        Program program = compilation.program().orElse(null);
        String built = program == null
                ? ""
                : Key.of(
                        work,
                        compilation instanceof Compilation.Ready ready
                                ? ready.built().notes()
                                : "",
                        program.toolchain(),
                        commandsOf(program.language()));
        Map<String, TestResult> tests = new HashMap<>();
        AtomicInteger judged = new AtomicInteger();
        Result result = judge.judge(
                suite,
                compilation,
                (dataset, test, limits, running) -> {
                    String key = Key.of(dataset.name(), basis(built, test, limits));
                    TestResult known = before.map(saved -> saved.tests().get(key))
                            .filter(earlier -> earlier.verdict() != Verdict.JE)
                            .orElseGet(() -> {
                                judged.incrementAndGet();
                                return running.get();
                            });
                    tests.put(key, known);
                    return known;
                },
                (dataset, verdict) -> {});
        String example = counterexamples == null ? null : program == null ? "" : counterexamples.find(program, result);
        ResultStore.Saved saved = new ResultStore.Saved(basis, result, tests, example);
        store.save(student, suite.problem(), saved);
        return new Marked(saved, judged.get());
    }
}
