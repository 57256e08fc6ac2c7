package gavel.internal.judge;

import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.judge.compile.Built;
import gavel.internal.judge.compile.ProgramChoice;
import gavel.internal.judge.data.Suite;
import gavel.internal.judge.data.TestCase;
import gavel.internal.judge.result.Result;
import gavel.internal.judge.result.TestResult;
import gavel.internal.problem.Dataset;
import gavel.internal.run.Verdict;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;

/** Tries the programs that one submission could be on a suite's tests. */
record CandidateTrials(Suite suite, BiFunction<Suite, Built, Result> judge) implements ProgramChoice.Trials {
    @Override
    public boolean hasInput() {
        // A suite without tests is that of a search, which makes inputs.
        List<TestCase> tests =
                suite.all().stream().flatMap(set -> set.tests().stream()).toList();
        return suite.problem().rules().assignment().inputFile() == null
                && (tests.isEmpty()
                        || tests.stream().anyMatch(test -> test.input().size() > 1));
    }

    @Override
    public long samplesPassed(Built built) {
        return result(suite.only(Set.of(Dataset.SAMPLE)), built).samples().tests().stream()
                .filter(TestResult::accepted)
                .count();
    }

    /** That two programs earn the same would tell a student something of a hidden dataset, so there they are not compared. */
    @Override
    public Optional<BigDecimal> points(Built built) {
        boolean comparable = suite.datasets().stream()
                        .anyMatch(set -> !set.tests().isEmpty())
                && suite.datasets().stream().noneMatch(set -> set.dataset().hidden());
        return comparable ? Optional.of(result(suite, built).score()) : Optional.empty();
    }

    private Result result(Suite tests, Built built) {
        Result result = judge.apply(tests, built);
        result.all()
                .flatMap(set -> set.tests().stream())
                .filter(test -> test.verdict() == Verdict.JE)
                .findFirst()
                .ifPresent(test -> {
                    throw new JudgeFailure(test.message());
                });
        return result;
    }
}
