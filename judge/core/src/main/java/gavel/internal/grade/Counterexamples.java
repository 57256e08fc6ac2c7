package gavel.internal.grade;

import static java.util.Objects.requireNonNull;

import gavel.internal.base.cache.Key;
import gavel.internal.judge.data.Suite;
import gavel.internal.judge.feedback.Feedback;
import gavel.internal.judge.result.DatasetResult;
import gavel.internal.judge.result.Result;
import gavel.internal.problem.Authoring;
import gavel.internal.program.Program;
import gavel.internal.run.Verdict;
import gavel.internal.stress.Outcome;
import gavel.internal.stress.Stress;
import gavel.internal.stress.StressTester;
import java.time.Duration;
import java.util.Optional;

/**
 * Finds a small failing input to show a student. It is drawn afresh and never shrunk from a secret test, so that nothing
 * of the secret data can be in it.
 */
record Counterexamples(StressTester tester, Suite suite, boolean reveal) {
    private static final Duration TIME = Duration.ofSeconds(5);
    private static final int MOST_INPUTS = 3000;
    private static final int LONGEST = 2000;
    private static final int SEEDS = 2;

    /** Changes with all that decides which one is found, besides the result. */
    String basis() {
        Authoring authoring = suite.problem().authoring();
        return Key.of(
                reveal,
                suite.programs().hash(requireNonNull(authoring.format())),
                suite.programs().hash(requireNonNull(authoring.reference())));
    }

    /** The input and both outputs, as text. Empty if none was found that may be shown. */
    String find(Program program, Result result) {
        Optional<DatasetResult> failed = result.datasets().stream()
                .filter(set -> suite.problem().dataset(set.name()).hasInputs())
                .filter(set ->
                        (reveal || !set.hidden()) && (set.verdict() == Verdict.WA || set.verdict() == Verdict.RTE))
                .findFirst();
        for (int seed = 1; seed <= SEEDS && failed.isPresent(); seed++) {
            Stress.Plan plan = new Stress.Plan(
                    suite.problem().dataset(failed.get().name()), null, null, "", seed, TIME, MOST_INPUTS);
            try (Stress stress = tester.open(suite.programs(), program, plan).avoiding(this::isSecret)) {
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
                            outcome.ruling().toString());
                }
            }
        }
        return "";
    }

    /** The smallest failing input is often the very one that a setter wrote as the smallest test. */
    private boolean isSecret(byte[] input) {
        String hash = Key.ofContent(input);
        return suite.datasets().stream()
                .flatMap(set -> set.tests().stream())
                .anyMatch(test -> test.input().hash().equals(hash));
    }
}
