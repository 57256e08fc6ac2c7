package gavel.internal.judge.data;

import gavel.internal.base.text.Excerpt;
import gavel.internal.problem.Checking;
import gavel.internal.problem.TestSpec;
import java.util.List;
import java.util.Optional;

/** Finds the tests in whose answer a lenient checker finds nothing to compare, so that even an empty output passes. */
public final class UncheckedAnswers {
    private UncheckedAnswers() {}

    public static Optional<String> warning(Suite suite) {
        Checking checking = suite.problem().rules().checking();
        if (!checking.sources().isEmpty()) {
            return Optional.empty();
        }
        List<String> tests = suite.all().stream()
                .flatMap(set -> set.tests().stream()
                        .filter(test -> !(test.spec() instanceof TestSpec.Unit)
                                && suite.programs()
                                        .checker(test.spec())
                                        .overlooks(test.answer().content()))
                        .map(test -> set.dataset().name() + "/" + test.name()))
                .toList();
        return tests.isEmpty()
                ? Optional.empty()
                : Optional.of(suite.problem().name() + ": the checker \"" + checking.word()
                        + "\" finds nothing to compare in the answer of " + Excerpt.names(tests)
                        + ", so a wrong or empty output passes there. Choose another checker.");
    }
}
