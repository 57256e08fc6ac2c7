package gavel.internal.judge;

import static java.util.stream.Collectors.toSet;

import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.judge.compile.Built;
import gavel.internal.judge.compile.ProgramChoice;
import gavel.internal.judge.data.Suite;
import gavel.internal.judge.data.TestCase;
import gavel.internal.judge.data.TestSet;
import gavel.internal.judge.result.Result;
import gavel.internal.judge.result.TestResult;
import gavel.internal.problem.Dataset;
import gavel.internal.run.Verdict;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;

/**
 * Tries the programs that one submission could be on a suite's tests.
 *
 * @param hiddenToo whether hidden datasets may be asked. That two programs earn the same tells something of them
 */
record CandidateTrials(Suite suite, boolean hiddenToo, BiFunction<Suite, Built, Result> judge)
        implements ProgramChoice.Trials {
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
    public String problem() {
        return suite.problem().name();
    }

    @Override
    public long samplesPassed(Built built) {
        return result(suite.only(Set.of(Dataset.SAMPLE)), built).samples().tests().stream()
                .filter(TestResult::accepted)
                .count();
    }

    @Override
    public boolean givesMark() {
        return suite.datasets().stream().anyMatch(set -> !set.tests().isEmpty());
    }

    @Override
    public ProgramChoice.Trial trial(Built built) {
        Set<String> asked = suite.all().stream()
                .map(TestSet::dataset)
                .filter(dataset -> hiddenToo || !dataset.hidden())
                .map(Dataset::name)
                .collect(toSet());
        Result result = result(suite.only(asked), built);
        BigDecimal share = result.maxScore().signum() == 0
                ? result.score()
                : result.score().divide(result.maxScore(), MathContext.DECIMAL128);
        boolean complete = givesMark() && asked.size() == suite.all().size();
        List<TestResult> tests =
                result.all().flatMap(set -> set.tests().stream()).toList();
        return new ProgramChoice.Trial(
                Optional.of(share).filter(any -> complete),
                tests.stream().anyMatch(TestResult::accepted),
                tests.stream()
                        .anyMatch(test -> test.accepted()
                                || (test.diagnosis().cause() != null
                                        && test.diagnosis().cause().isAboutTheAnswer())));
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
