package gavel.internal.grade;

import static java.util.Objects.requireNonNull;

import gavel.internal.base.cache.Key;
import gavel.internal.base.cache.Lease;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.fault.Mistake;
import gavel.internal.grade.download.HandIn;
import gavel.internal.grade.download.Student;
import gavel.internal.grade.download.Timing;
import gavel.internal.grade.marks.Mark;
import gavel.internal.grade.similar.SubmittedCode;
import gavel.internal.judge.Judge;
import gavel.internal.judge.SubmissionCompiler;
import gavel.internal.judge.compile.Compilation;
import gavel.internal.judge.data.Suite;
import gavel.internal.judge.data.TestCase;
import gavel.internal.judge.data.TestSet;
import gavel.internal.judge.result.Result;
import gavel.internal.judge.result.TestResult;
import gavel.internal.problem.Dataset;
import gavel.internal.problem.Rules;
import gavel.internal.problem.TestSpec;
import gavel.internal.program.Limits;
import gavel.internal.run.Ruling;
import gavel.internal.run.Verdict;
import gavel.internal.submission.Bundle;
import gavel.internal.submission.Rejected;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Judges students' work on one problem, and runs again only what a change has touched. */
final class Marker {
    private static final String NAMELESS = "the submission";

    private final Judge judge;
    private final Installation installation;
    private final Suite suite;
    private final ResultStore store;
    private final @Nullable Counterexamples counterexamples;
    private final boolean force;

    /** All that a test's result depends on, besides the submission, its toolchain, the test and its limits. */
    private final String judging;

    /** That, together with each test. */
    private final IdentityHashMap<TestCase, String> testBases = new IdentityHashMap<>();

    /** The same for a whole result. */
    private final String problemBasis;

    /** With {@code force}, no stored result is used. */
    Marker(
            Judge judge,
            Installation installation,
            Suite suite,
            ResultStore store,
            @Nullable Counterexamples counterexamples,
            boolean force) {
        this.judge = judge;
        this.installation = installation;
        this.suite = suite;
        this.store = store;
        this.counterexamples = counterexamples;
        this.force = force;
        Rules rules = suite.problem().rules();
        judging = Key.of(
                suite.programs().checkerHash(), suite.programs().teacherFiles().hash(), installation.keyFor(rules));
        Key key = new Key()
                .with(judging)
                .with(Key.of(
                        rules.timeFactors(),
                        String.valueOf(rules.sourceLimit()),
                        String.valueOf(rules.packaged().scoring()),
                        rules.packaged().languages(),
                        suite.seed()));
        for (TestSet set : suite.all()) {
            Dataset dataset = set.dataset();
            key.with(Key.of(dataset.name(), dataset.points(), dataset.byTest(), dataset.hidden()));
            dataset.depends().forEach(other -> key.with("depends on " + other));
            for (TestCase test : set.tests()) {
                testBases.put(test, basis(test));
                key.with(basis("", test, dataset.limits()));
            }
        }
        problemBasis = key.done();
    }

    Suite suite() {
        return suite;
    }

    private String basis(String program, TestCase test, Limits limits) {
        return Key.of(
                requireNonNull(testBases.get(test)),
                program,
                limits.time().toNanos(),
                limits.memory().bytes(),
                limits.output().bytes());
    }

    private String basis(TestCase test) {
        return Key.of(
                judging,
                test.name(),
                test.spec() instanceof TestSpec.Unit unit
                        ? unit
                        : test.spec().conditions().starting(List.of(), null),
                suite.programs().teacherFiles().hash(test.spec()),
                test.input().hash(),
                test.answer().hash());
    }

    /**
     * Whatever fails inside Gavel on this student's files is a judge error for this student alone.
     *
     * @param before null unless an earlier result may stand in for work that is absent; then, when that was handed in
     */
    JudgedWork mark(Student student, Supplier<HandIn> handIn, @Nullable Timing before) {
        try {
            if (before != null
                    && handIn.get().lacks(suite.problem())
                    && keep(student, before, handIn.get().doubtAbout(suite.problem()))) {
                return recall(student);
            }
            Bundle bundle = handIn.get().forProblem(suite.problem());
            String work = Key.of(
                    bundle.hash(),
                    bundle.notes(),
                    installation.keyFor(bundle.files().keySet()));
            return Lease.during(() -> mark(student, bundle.name(), work, () -> bundle))
                    .withSources(SourceTexts.of(bundle, installation.languages()));
        } catch (Rejected e) {
            return mark(student, NAMELESS, Key.of(String.valueOf(e.getMessage())), () -> {
                throw e;
            });
        } catch (HandIn.Missing e) {
            ResultStore.Saved saved = blank(String.valueOf(e.getMessage()), true);
            store.save(student, suite.problem(), saved);
            return JudgedWork.of(suite, saved, 0);
        } catch (HandIn.Unmatched e) {
            return unjudged(student, new Ruling(Verdict.CE, String.valueOf(e.getMessage())));
        } catch (HandIn.Unreadable e) {
            return unjudged(student, new Ruling(Verdict.JE, String.valueOf(e.getMessage())));
        } catch (Mistake | CancellationException e) {
            throw e;
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            return unjudged(student, new Ruling(Verdict.JE, JudgeFailure.reason(e)));
        }
    }

    /** It is stored too, so that no older result can pass for this work's. */
    private JudgedWork unjudged(Student student, Ruling why) {
        ResultStore.Saved saved = new ResultStore.Saved(
                "",
                problemBasis,
                unjudged(why),
                Map.of(),
                null,
                why.verdict() == Verdict.JE ? "" : why.message(),
                SubmittedCode.NONE);
        store.save(student, suite.problem(), saved);
        return JudgedWork.of(suite, saved, 0);
    }

    private Result unjudged(Ruling why) {
        return judge.judge(suite, new Compilation.Failed(NAMELESS, why, false));
    }

    /** {@code work} is a hash of the student's files and their toolchain, or of why they cannot be read. */
    private JudgedWork mark(Student student, String name, String work, SubmissionCompiler.Source source) {
        String basis = Key.of(problemBasis, work, name, counterexamples == null ? "" : counterexamples.basis());
        Optional<ResultStore.Saved> before = force ? Optional.empty() : store.find(student, suite.problem());
        if (before.isPresent()
                && before.get().basis().equals(basis)
                && !before.get().result().judgeFailed()) {
            return JudgedWork.of(suite, before.get(), 0);
        }
        Compilation compilation = judge.choose(suite, judge.compile(suite.programs(), name, source));
        // The notes say which of several programs was chosen.
        String built = compilation instanceof Compilation.Ready ready
                ? Key.of(work, ready.built().notes())
                : "";
        Map<String, TestResult> tests = new HashMap<>();
        AtomicInteger run = new AtomicInteger();
        Judge.Memory memory = (dataset, test, limits, running) -> {
            // A JUnit test's result holds its worth, which the dataset's points and the other tests decide.
            String key = Key.of(dataset.name(), basis(built, test, limits), dataset.hasInputs() ? "" : problemBasis);
            TestResult known = before.map(saved -> saved.tests().get(key))
                    .filter(earlier -> earlier.verdict() != Verdict.JE)
                    .orElseGet(() -> {
                        run.incrementAndGet();
                        return running.get();
                    });
            tests.put(key, known);
            return known;
        };
        Result result = judge.judge(suite, compilation, memory, (dataset, verdict) -> {});
        String example = counterexamples == null
                ? null
                : compilation
                        .program()
                        .map(program -> counterexamples.find(program, result))
                        .orElse("");
        String left = compilation instanceof Compilation.Failed failed && failed.unclear()
                ? failed.why().message()
                : "";
        ResultStore.Saved saved =
                new ResultStore.Saved(basis, problemBasis, result, tests, example, left, codeOf(source));
        store.save(student, suite.problem(), saved);
        return JudgedWork.of(suite, saved, run.get());
    }

    private SubmittedCode codeOf(SubmissionCompiler.Source source) {
        try {
            return SubmittedCode.of(source.read().files(), installation.languages());
        } catch (Rejected e) {
            return SubmittedCode.NONE;
        }
    }

    /** Whether there is an earlier result, which then stays. While there is a {@code doubt}, it gives no mark. */
    private boolean keep(Student student, Timing before, String doubt) {
        Optional<ResultStore.Saved> stored =
                store.find(student, suite.problem()).filter(saved -> !saved.missing());
        stored.filter(saved -> saved.leftBecause().isEmpty() || saved.earlier() != null)
                .ifPresent(saved -> store.save(student, suite.problem(), saved.keptFrom(before, doubt)));
        return stored.isPresent();
    }

    /** For work that is not in this download, and so cannot be judged again. */
    JudgedWork recall(Student student) {
        return store.find(student, suite.problem())
                .filter(saved -> Mark.fits(saved.result(), suite.problem()))
                .map(saved ->
                        JudgedWork.recalled(suite, saved, !saved.problemBasis().equals(problemBasis)))
                .orElseGet(() -> absent(
                        "No result is stored for the problem's present datasets and points. Grade this work again.",
                        false));
    }

    /** For work of which there is nothing. Unless it is known to be {@code missing}, it is left to the teacher. */
    JudgedWork absent(String why, boolean missing) {
        return JudgedWork.of(suite, blank(why, missing), 0);
    }

    private ResultStore.Saved blank(String why, boolean missing) {
        return new ResultStore.Saved(
                "",
                problemBasis,
                unjudged(new Ruling(Verdict.CE, why)),
                Map.of(),
                null,
                missing ? "" : why,
                missing,
                null,
                SubmittedCode.NONE);
    }
}
