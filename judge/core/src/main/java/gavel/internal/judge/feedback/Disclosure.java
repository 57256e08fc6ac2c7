package gavel.internal.judge.feedback;

import gavel.internal.base.unit.Size;
import gavel.internal.judge.result.DatasetResult;
import gavel.internal.judge.result.Result;
import gavel.internal.judge.result.TestResult;
import gavel.internal.problem.Rules;
import gavel.internal.run.Verdict;
import java.time.Duration;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a student may learn of a result. A program can echo its input, so by default nothing is shown that it had any say
 * in on a secret test: not its output, its messages, its exit status or its times.
 *
 * @param reveal whether hidden datasets are shown too
 */
public record Disclosure(Rules.Feedback allowed, boolean reveal) {
    /** A program chooses the name of its exception, so only a name from this list is passed on. */
    private static final Pattern COMMON_CRASH =
            Pattern.compile("^(?:java\\.[a-z]+\\.)?((?:(?:Array|String)?IndexOutOfBounds|NullPointer"
                    + "|NumberFormat|InputMismatch|NoSuchElement|Arithmetic|NegativeArraySize|ClassCast|FileNotFound)Exception"
                    + "|(?:StackOverflow|Index|Value|Key|Type|Name|Recursion|ZeroDivision|EOF)Error)\\b");

    /** The result as if there were no hidden datasets, so that its verdict and its total give nothing away. */
    public Result of(Result result) {
        DatasetResult samples = result.samples();
        return new Result(
                result.problem(),
                result.submission(),
                result.toolchain(),
                result.verdict() == Verdict.CE ? result.message() : "",
                result.buildNotes(),
                0,
                result.sandboxed(),
                result.datasets().stream()
                        .filter(set -> reveal || !set.hidden())
                        .map(this::secret)
                        .toList(),
                samples.withTests(
                        samples.verdict(),
                        samples.tests().stream()
                                .map(test -> test.verdict() == Verdict.JE ? bare(test, "") : test)
                                .toList(),
                        samples.skipped()));
    }

    private DatasetResult secret(DatasetResult set) {
        return allowed == Rules.Feedback.DATASET
                ? set.withTests(set.judgeFailed() ? Verdict.JE : set.verdict(), List.of(), List.of())
                : set.withTests(
                        set.verdict(),
                        set.tests().stream()
                                .map(test -> bare(test, reason(test)))
                                .toList(),
                        set.skipped());
    }

    /** A judge error's message may quote an answer. */
    private String reason(TestResult test) {
        if (test.accepted() || test.verdict() == Verdict.JE) {
            return "";
        }
        Matcher common = COMMON_CRASH.matcher(test.message());
        return allowed == Rules.Feedback.REASON
                ? test.message()
                : test.verdict() == Verdict.RTE && common.find() ? common.group(1) : "";
    }

    private static TestResult bare(TestResult test, String message) {
        return new TestResult(
                test.name(), test.verdict(), Duration.ZERO, new Size(0), message, false, false, "", "", null);
    }
}
