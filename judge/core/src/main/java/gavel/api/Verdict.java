package gavel.api;

/** What became of a test, a dataset or a submission. */
public enum Verdict {
    /** Accepted. */
    AC,
    /** Wrong answer. */
    WA,
    /** Time limit exceeded. */
    TLE,
    /** Memory limit exceeded. */
    MLE,
    /** Output limit exceeded. */
    OLE,
    /** Run-time error. */
    RTE,
    /** Compile error: it cannot be made into one program. */
    CE,
    /** Judge error: the judge's own failure, which says nothing about the submission. */
    JE;

    static Verdict of(gavel.internal.run.Verdict verdict) {
        return valueOf(verdict.name());
    }

    /** In words, such as {@code wrong answer}. */
    public String meaning() {
        return gavel.internal.run.Verdict.valueOf(name()).meaning();
    }
}
