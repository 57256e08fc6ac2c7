package gavel.internal.judge.feedback;

import gavel.internal.base.unit.Size;
import gavel.internal.judge.Judge;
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
                notes(result),
                0,
                result.sandboxed(),
                result.datasets().stream().filter(this::shows).map(this::secret).toList(),
                with(
                        samples,
                        samples.verdict(),
                        samples.tests().stream()
                                .map(test -> test.verdict() == Verdict.JE ? bare(test, "") : test)
                                .toList(),
                        samples.skipped()));
    }

    boolean shows(DatasetResult set) {
        return reveal || !set.hidden();
    }

    List<String> notes(Result result) {
        return result.notes().stream()
                .filter(note -> !note.endsWith(Judge.REPEATED))
                .filter(note ->
                        result.datasets().stream().noneMatch(set -> !shows(set) && note.startsWith(set.name() + " ")))
                .toList();
    }

    DatasetResult secret(DatasetResult set) {
        return allowed == Rules.Feedback.DATASET
                ? with(set, set.judgeFailed() ? Verdict.JE : set.verdict(), List.of(), List.of())
                : with(
                        set,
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

    private static DatasetResult with(
            DatasetResult set, Verdict verdict, List<TestResult> tests, List<String> skipped) {
        return new DatasetResult(
                set.name(), verdict, set.score(), set.maxScore(), set.limits(), set.hidden(), tests, skipped);
    }
}
