package gavel.api;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * One submission's result on one problem. Its messages may quote secret tests, so it is not for students' eyes.
 *
 * @param verdict the first that is not AC, through the datasets and then the samples
 * @param score if the judge failed, only what is certain so far
 * @param maxScore the points of all datasets
 * @param judgeFailed whether any test is JE, so that the score must not become a mark
 * @param message why it never ran: the compiler's messages, or the judge's failure; else empty
 * @param notes what Gavel repaired or chose
 * @param problem the problem's name
 * @param submission the submission's name
 * @param toolchain such as {@code Java 17.0.15}; empty if it was not built
 * @param datasets in the order of judging
 * @param samples the public tests, which carry no points
 * @param shrunk the first failing test made small, if {@link JudgeOptions#shrink} asked for that
 * @param json all of it and more, as {@code gavel run --json} prints it
 * @param flags what a teacher should look at, such as the use of reflection; students are not told
 */
public record Result(
        Verdict verdict,
        BigDecimal score,
        BigDecimal maxScore,
        boolean judgeFailed,
        String message,
        List<String> notes,
        String problem,
        String submission,
        String toolchain,
        List<DatasetResult> datasets,
        DatasetResult samples,
        Optional<Counterexample> shrunk,
        String json,
        List<String> flags) {
    /**
     * One without flags.
     *
     * @param verdict the first that is not AC
     * @param score the points earned
     * @param maxScore the points of all datasets
     * @param judgeFailed whether any test is JE
     * @param message why it never ran; else empty
     * @param notes what Gavel repaired or chose
     * @param problem the problem's name
     * @param submission the submission's name
     * @param toolchain empty if it was not built
     * @param datasets in the order of judging
     * @param samples the public tests
     * @param shrunk the first failing test made small
     * @param json as {@code gavel run --json} prints it
     */
    public Result(
            Verdict verdict,
            BigDecimal score,
            BigDecimal maxScore,
            boolean judgeFailed,
            String message,
            List<String> notes,
            String problem,
            String submission,
            String toolchain,
            List<DatasetResult> datasets,
            DatasetResult samples,
            Optional<Counterexample> shrunk,
            String json) {
        this(
                verdict,
                score,
                maxScore,
                judgeFailed,
                message,
                notes,
                problem,
                submission,
                toolchain,
                datasets,
                samples,
                shrunk,
                json,
                List.of());
    }

    /** Such as {@code WA 8/38}. */
    @Override
    public String toString() {
        return judgeFailed ? "JE" : verdict + " " + score + "/" + maxScore;
    }
}
