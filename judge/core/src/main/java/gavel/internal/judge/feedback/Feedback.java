package gavel.internal.judge.feedback;

import static java.util.stream.Collectors.joining;

import gavel.internal.base.text.Excerpt;
import gavel.internal.base.unit.Seconds;
import gavel.internal.judge.data.Suite;
import gavel.internal.judge.data.TestCase;
import gavel.internal.judge.result.DatasetResult;
import gavel.internal.judge.result.Result;
import gavel.internal.judge.result.TestResult;
import gavel.internal.run.Verdict;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;

/**
 * A result in words that are safe to hand out, by the rules of {@link Disclosure}.
 *
 * @param reveal whether hidden datasets are shown too
 */
public record Feedback(Suite suite, Result result, boolean reveal) {
    private static final int SHOWN = 20_000;

    /** The whole of it, with a counterexample unless that is empty. */
    public String text(String counterexample) {
        StringBuilder text = new StringBuilder(headline()).append('\n').append(remarks());
        if (result.message().isEmpty()) {
            text.append(samples());
            result.datasets().forEach(set -> text.append('\n').append(dataset(set)));
        }
        return text
                + (counterexample.isEmpty() ? "" : "\nA small input on which your program fails:\n" + counterexample);
    }

    /** The total leaves out what is hidden, or it would give that away. */
    public String headline() {
        List<DatasetResult> shown =
                result.datasets().stream().filter(this::isShown).toList();
        if (result.judgeFailed()) {
            return suite.problem().title() + ": not graded yet. The judge failed, which is not your fault.";
        }
        Function<Function<DatasetResult, BigDecimal>, String> sum =
                part -> Result.points(shown.stream().map(part).reduce(BigDecimal.ZERO, BigDecimal::add));
        return suite.problem().title() + ": " + sum.apply(DatasetResult::score) + " of "
                + sum.apply(DatasetResult::maxScore) + " points"
                + (shown.size() < result.datasets().size() ? ", without the hidden datasets" : "");
    }

    /** What was repaired, and the compiler's messages. A judge error's message may quote an answer, and is left out. */
    public String remarks() {
        String notes = disclosure().notes(result).stream()
                .map(note -> "Note: " + note + "\n")
                .collect(joining());
        return notes
                + (result.verdict() == Verdict.CE
                        ? "\nCE (compile error)\n" + result.message().indent(2)
                        : "");
    }

    public boolean isShown(DatasetResult set) {
        return disclosure().shows(set);
    }

    private Disclosure disclosure() {
        return new Disclosure(suite.problem().rules().feedback(), reveal);
    }

    /** Each sample in full. */
    public String samples() {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < result.samples().tests().size(); i++) {
            TestResult test = result.samples().tests().get(i);
            TestCase sample = suite.samples().tests().get(i);
            text.append("\nSample ")
                    .append(test.name())
                    .append(": ")
                    .append(named(test.verdict()))
                    .append('\n');
            text.append(block("input", Excerpt.of(sample.input().content(), SHOWN)))
                    .append(block("expected", Excerpt.of(sample.answer().content(), SHOWN)));
            if (!test.accepted() && test.verdict() != Verdict.JE) {
                text.append(block("your output", test.output())).append(block("what went wrong", test.message()));
                text.append(test.errors().isBlank() ? "" : block("standard error", test.errors()));
            }
        }
        return text.toString();
    }

    /** As much of one dataset as the problem allows. */
    public String dataset(DatasetResult set) {
        if (!isShown(set)) {
            return set.name() + ": hidden until your teacher reveals it\n";
        }
        StringBuilder text = new StringBuilder(set.name() + ": " + named(set.verdict()));
        text.append(
                set.judgeFailed()
                        ? ""
                        : ", " + Result.points(set.score()) + " of " + Result.points(set.maxScore()) + " points");
        text.append(" (limits: ")
                .append(Seconds.limit(set.limits().time()))
                .append(", ")
                .append(set.limits().memory())
                .append(")\n");
        DatasetResult safe = disclosure().secret(set);
        if (set.verdict() != Verdict.AC) {
            for (TestResult test : safe.tests()) {
                text.append("  " + test.name() + ": " + test.verdict()
                        + (test.message().isEmpty() ? "" : ", " + test.message()) + "\n");
            }
            text.append(
                    safe.skipped().isEmpty()
                            ? ""
                            : "  " + safe.skipped().size() + " more not run after the time-out\n");
        }
        return text.toString();
    }

    /** An input that is not secret, with both outputs. */
    public static String comparison(String input, String expected, String actual, String reason) {
        return block("input", input)
                + block("expected", expected)
                + block("your output", actual)
                + block("what went wrong", reason);
    }

    private static String block(String title, String content) {
        return "  " + title + ":\n"
                + (content.isBlank() ? "(nothing)" : Excerpt.block(content.stripTrailing(), SHOWN)).indent(4);
    }

    private static String named(Verdict verdict) {
        return verdict + " (" + verdict.meaning() + ")";
    }
}
