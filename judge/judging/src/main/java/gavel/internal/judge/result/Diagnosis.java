package gavel.internal.judge.result;

import gavel.internal.run.CrashSite;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What helps to mend a failed test. It has no part in a verdict.
 *
 * @param transcript of an interactive sample: lines that begin with {@code <} from the judge, and with {@code >} from the program
 * @param printed a hash of a wrong output's words, to tell who printed the same; else empty
 */
public record Diagnosis(
        @Nullable Cause cause, Diff diff, @Nullable CrashSite site, String transcript, String printed) {
    public static final Diagnosis NONE = new Diagnosis(null, Diff.NONE, null);

    /** Without a transcript or a hash. */
    public Diagnosis(@Nullable Cause cause, Diff diff, @Nullable CrashSite site) {
        this(cause, diff, site, "", "");
    }

    /** Whether it has nothing to show. */
    public boolean isEmpty() {
        return cause == null && diff.isEmpty() && site == null && transcript.isEmpty();
    }

    /** The cause and the crash's place, as far as they are known. */
    public List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        if (cause != null) {
            sentences.add(cause.sentence());
        }
        if (site != null) {
            sentences.add("A second run with memory checks stopped at " + site.file() + ":" + site.line() + ": "
                    + site.fault() + ".");
        }
        return sentences;
    }

    /** The most that is ever shown of a secret test, which is no transcript. */
    public Diagnosis withFirstDifferenceOnly() {
        return new Diagnosis(cause, diff.first(), site);
    }

    public Diagnosis withoutTheAnswer() {
        return new Diagnosis(cause == null || cause.isAboutTheAnswer() ? null : cause, Diff.NONE, site, transcript, "");
    }
}
