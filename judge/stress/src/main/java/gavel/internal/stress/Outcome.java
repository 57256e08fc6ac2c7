package gavel.internal.stress;

import static java.nio.charset.StandardCharsets.UTF_8;

import gavel.internal.base.text.Excerpt;
import gavel.internal.inside.token.Tokenizer;
import gavel.internal.run.Ruling;
import gavel.internal.run.Verdict;

/**
 * What came of one input.
 *
 * @param ruling the submission's verdict; if the oracle failed, what happened to it
 * @param errors the standard error of the run that failed
 * @param transcript what that run and an interactor said
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared, and a copy for each input would cost.
public record Outcome(
        Kind kind, byte[] input, Ruling ruling, String expected, String actual, String errors, String transcript) {
    private static final int KEPT_ERRORS = 4000;

    public enum Kind {
        PASSED,
        /** The oracle ran out of time or memory. */
        SKIPPED,
        /** A program failed on it, but an input validator rejects it. */
        INVALID,
        FAILED,
        /** The oracle crashed or was beaten, or the checker crashed. This is not the submission's failure. */
        ORACLE_FAILED
    }

    static Outcome of(Kind kind, byte[] input, Ruling ruling) {
        return new Outcome(kind, input, ruling, "", "", "", "");
    }

    Outcome showing(String answer, String output) {
        return new Outcome(kind, input, ruling, answer, output, errors, transcript);
    }

    Outcome saying(String standardError, String talk) {
        return new Outcome(kind, input, ruling, expected, actual, Excerpt.ends(standardError, KEPT_ERRORS), talk);
    }

    /** Whether the search ends here. */
    public boolean isFind() {
        return kind == Kind.FAILED || kind == Kind.ORACLE_FAILED;
    }

    /** Whether the submission went over a limit, which a smaller input would not make it do. */
    boolean isOverLimit() {
        return ruling.verdict() == Verdict.TLE || ruling.verdict() == Verdict.MLE || ruling.verdict() == Verdict.OLE;
    }

    boolean failsAs(Outcome other) {
        return kind == other.kind && ruling.verdict() == other.ruling.verdict() && cause().equals(other.cause());
    }

    /** For a crash, its exception or signal without the place and the values; for a sanitizer's find, its line. */
    private String cause() {
        return ruling.verdict() == Verdict.RTE ? ruling.message().replaceFirst("(?s)( at |: ).*", "") : "";
    }

    public String inputText() {
        return new String(input, UTF_8);
    }

    /** The number of tokens between white space. */
    public int tokens() {
        int tokens = 0;
        for (int i = 0; i < input.length; i++) {
            tokens += !Tokenizer.isSpace(input[i]) && (i == 0 || Tokenizer.isSpace(input[i - 1])) ? 1 : 0;
        }
        return tokens;
    }

    boolean isSmallerThan(Outcome other) {
        int more = tokens() - other.tokens();
        return more != 0 ? more < 0 : input.length < other.input.length;
    }
}
