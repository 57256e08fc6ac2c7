package gavel.internal.grade;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import com.google.common.base.CharMatcher;
import gavel.internal.base.cache.Key;
import gavel.internal.base.file.Contents;
import gavel.internal.judge.data.Suite;
import gavel.internal.judge.data.TestSet;
import gavel.internal.judge.feedback.Feedback;
import gavel.internal.judge.result.DatasetResult;
import gavel.internal.judge.result.Result;
import gavel.internal.problem.Authoring;
import gavel.internal.problem.Dataset;
import gavel.internal.problem.Problem;
import gavel.internal.program.Program;
import gavel.internal.run.Verdict;
import gavel.internal.stress.Learning;
import gavel.internal.stress.Outcome;
import gavel.internal.stress.Stress;
import gavel.internal.stress.StressTester;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;

/**
 * Finds a small failing input to show a student. It is drawn afresh and never shrunk from a secret test, so that it is
 * none of the secret data.
 */
public final class Counterexamples {
    private static final Duration TIME = Duration.ofSeconds(5);
    private static final int MOST_INPUTS = 3000;
    private static final int LONGEST = 2000;
    private static final int SEEDS = 2;
    private static final String GUESSED =
            "This input was made up to look like the tests. Check that the task allows it.\n";

    private final StressTester tester;
    private final Suite suite;
    private final boolean reveal;
    private final Learning learning;

    /** The words of each secret input that is short enough to be shown. */
    private final Set<String> secrets;

    public Counterexamples(StressTester tester, Suite suite, boolean reveal) {
        this.tester = tester;
        this.suite = suite;
        this.reveal = reveal;
        // A format that was learned from a hidden dataset would give its values away.
        learning = Learning.of(suite.only(suite.all().stream()
                .map(TestSet::dataset)
                .filter(dataset -> reveal || !dataset.hidden())
                .map(Dataset::name)
                .collect(toSet())));
        secrets = suite.datasets().stream()
                .flatMap(set -> set.tests().stream())
                .filter(test -> test.input().size() <= 10 * LONGEST)
                .map(test -> words(Contents.read(test.input().content())))
                .collect(toSet());
    }

    /** Says why this problem can have no counterexamples, in words that follow its name. */
    public Optional<String> hindrance() {
        Problem problem = suite.problem();
        if (problem.rules().checking().interactive()) {
            return Optional.of(" is interactive");
        }
        if (problem.authoring().reference() == null) {
            return Optional.of(" has no reference");
        }
        return learning.canDraw()
                ? Optional.empty()
                : Optional.of(" has no format, and none could be learned from its tests");
    }

    /** Hashes all that decides which input is found, besides the result and the tests. */
    String inputsHash() {
        Authoring authoring = suite.problem().authoring();
        return Key.of(
                reveal,
                authoring.format() == null ? "learned" : suite.programs().hash(authoring.format()),
                suite.programs().hash(requireNonNull(authoring.reference())));
    }

    /** The input and both outputs, as text. Empty if none was found that may be shown. */
    public String find(Program program, Result result) {
        Optional<DatasetResult> failed = result.datasets().stream()
                .filter(set -> suite.problem().dataset(set.name()).hasInputs())
                .filter(set ->
                        (reveal || !set.hidden()) && (set.verdict() == Verdict.WA || set.verdict() == Verdict.RTE))
                .findFirst();
        for (int seed = 1; seed <= SEEDS && failed.isPresent(); seed++) {
            Stress.Plan plan = new Stress.Plan(
                    suite.problem().dataset(failed.get().name()), null, null, "", seed, TIME, MOST_INPUTS);
            try (Stress stress =
                    tester.open(suite.programs(), program, plan, learning).avoiding(this::isSecret)) {
                Stress.Summary report = stress.run(TIME);
                if (!report.found()) {
                    return "";
                }
                Outcome outcome = report.find().orElseThrow().outcome();
                if (outcome.input().length <= LONGEST) {
                    return Feedback.comparison(
                                    outcome.inputText(),
                                    outcome.expected(),
                                    outcome.actual(),
                                    outcome.ruling().message().isEmpty()
                                            ? outcome.ruling().toString()
                                            : outcome.ruling().message())
                            + (suite.programs().format().isPresent() ? "" : GUESSED);
                }
            }
        }
        return "";
    }

    /** Whether this is a secret test's input, as the smallest failing input often is. */
    private boolean isSecret(byte[] input) {
        return input.length <= LONGEST && secrets.contains(words(input));
    }

    private static String words(byte[] input) {
        return CharMatcher.whitespace().trimAndCollapseFrom(new String(input, UTF_8), ' ');
    }
}
