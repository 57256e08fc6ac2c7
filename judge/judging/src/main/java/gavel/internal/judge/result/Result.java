package gavel.internal.judge.result;

import gavel.internal.problem.Problem;
import gavel.internal.run.Ruling;
import gavel.internal.run.Verdict;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;

/**
 * One submission's result on one problem.
 *
 * @param toolchain empty if it was not built
 * @param message why it never ran: the compiler's messages, or the judge's failure
 * @param buildNotes what was repaired or chosen to get a program; no test has a part in these
 * @param flags what the teacher should look at, and students are not told
 * @param seed that of the data, which students must never see
 */
public record Result(
        String problem,
        String submission,
        String toolchain,
        String message,
        List<String> buildNotes,
        List<String> flags,
        long seed,
        boolean sandboxed,
        List<DatasetResult> datasets,
        DatasetResult samples) {

    /** The result of a submission that never ran: CE or JE. */
    public static Result unjudged(Problem problem, String submission, Ruling why, long seed, boolean sandboxed) {
        List<DatasetResult> datasets = problem.datasets().stream()
                .map(dataset -> DatasetResult.unjudged(dataset, why.verdict()))
                .toList();
        return new Result(
                problem.name(),
                submission,
                "",
                why.message(),
                List.of(),
                List.of(),
                seed,
                sandboxed,
                datasets,
                DatasetResult.unjudged(problem.samples(), why.verdict()));
    }

    public Result withDatasets(List<DatasetResult> others) {
        return new Result(problem, submission, toolchain, message, buildNotes, flags, seed, sandboxed, others, samples);
    }

    /** The build's notes, and those that follow from the rest. What is taken out of a result takes its notes with it. */
    public List<String> notes() {
        return Stream.of(
                        buildNotes.stream(),
                        all().flatMap(DatasetResult::notes),
                        sandboxed || toolchain.isEmpty()
                                ? Stream.<String>empty()
                                : Stream.of("Judged without the sandbox."))
                .flatMap(notes -> notes)
                .toList();
    }

    /** The way back from {@link #notes}: those that do not follow from the rest are the build's. */
    Result withNotes(List<String> all) {
        List<String> own = new ArrayList<>(all);
        own.removeAll(new HashSet<>(notes()));
        return new Result(problem, submission, toolchain, message, own, flags, seed, sandboxed, datasets, samples);
    }

    /** The datasets, and last the samples. */
    public Stream<DatasetResult> all() {
        return Stream.concat(datasets.stream(), Stream.of(samples));
    }

    public Verdict verdict() {
        return Verdict.first(all().map(DatasetResult::verdict));
    }

    /** Whether no program could be made of it. Single JUnit tests that do not compile with it are another matter. */
    public boolean isUnbuilt() {
        return verdict() == Verdict.CE && toolchain.isEmpty();
    }

    /** If {@link #judgeFailed}, only what is certain so far. */
    public BigDecimal score() {
        return datasets.stream().map(DatasetResult::score).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    public BigDecimal maxScore() {
        return datasets.stream().map(DatasetResult::maxScore).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** Whether any test is JE, so that the score must not become a mark. */
    public boolean judgeFailed() {
        return all().anyMatch(DatasetResult::judgeFailed);
    }

    /** Points as people write them: 8, not 8.0. */
    public static String points(BigDecimal points) {
        return points.stripTrailingZeros().toPlainString();
    }
}
