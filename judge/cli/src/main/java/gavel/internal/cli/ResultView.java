package gavel.internal.cli;

import gavel.api.Result;
import gavel.api.TestResult;
import gavel.api.Verdict;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.unit.Seconds;
import gavel.internal.base.unit.Size;
import gavel.internal.problem.Dataset;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A result as one table. */
record ResultView(Result result, boolean colour) {
    /** A larger dataset lists only its first failures. */
    private static final int MOST_ROWS = 20;

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(Excerpt.line(result.submission() + " on " + result.problem(), 200));
        text.append(result.toolchain().isEmpty() ? "" : " (" + result.toolchain() + ")")
                .append("\n\n");
        text.append(result.message().isEmpty() ? table() : Excerpt.printable(result.message()) + "\n")
                .append('\n');
        result.notes()
                .forEach(note ->
                        text.append("note: ").append(Excerpt.printable(note)).append('\n'));
        text.append(Table.paint(result.verdict().name(), colour))
                .append("  ")
                .append(result.verdict().meaning());
        return text.append(
                        result.judgeFailed()
                                ? ". The judge failed, so there is no score. This is not the submission's fault."
                                : ", " + score(result.score(), result.maxScore()) + " points")
                .toString();
    }

    private String table() {
        Table table = new Table("llrrr", colour).row("test", "verdict", "points", "time", "memory", "run");
        Stream.concat(Stream.of(result.samples()), result.datasets().stream())
                .filter(set -> !set.tests().isEmpty())
                .forEach(set -> {
                    String points = set.tests().stream().anyMatch(test -> test.verdict() == Verdict.JE)
                                    || set.name().equals(Dataset.SAMPLE)
                            ? ""
                            : score(set.score(), set.maxScore());
                    table.row(
                            set.name(),
                            set.verdict(),
                            points,
                            "",
                            "",
                            "",
                            "limits: " + Seconds.limit(set.timeLimit()) + ", " + new Size(set.memoryLimitBytes()));
                    List<TestResult> shown = set.tests().stream()
                            .filter(test -> set.tests().size() <= MOST_ROWS || test.verdict() != Verdict.AC)
                            .limit(MOST_ROWS)
                            .toList();
                    for (TestResult test : shown) {
                        table.row(
                                "  " + test.name(),
                                test.verdict(),
                                "",
                                Seconds.measured(test.cpu()),
                                (test.memoryBytes() >> 20) + " MiB",
                                test.warm() ? "warm" : "cold",
                                test.message());
                    }
                    if (shown.size() < set.tests().size()) {
                        long passed = set.tests().stream()
                                .filter(test -> test.verdict() == Verdict.AC)
                                .count();
                        Duration slowest = set.tests().stream()
                                .map(TestResult::cpu)
                                .max(Comparator.naturalOrder())
                                .orElseThrow();
                        table.row(
                                "  ...",
                                "",
                                "",
                                "",
                                "",
                                "",
                                passed + " of " + set.tests().size() + " passed; the slowest took "
                                        + Seconds.measured(slowest));
                    }
                    if (!set.skipped().isEmpty()) {
                        table.row(
                                "  ...", "", "", "", "", "", set.skipped().size() + " more not run after the time-out");
                    }
                });
        return table.toString();
    }

    private static String score(BigDecimal score, BigDecimal maxScore) {
        return score.toPlainString() + "/" + maxScore.toPlainString();
    }
}
