package gavel.internal.run;

import java.util.stream.Stream;

public enum Verdict {
    AC("accepted"),
    WA("wrong answer"),
    TLE("time limit exceeded"),
    MLE("memory limit exceeded"),
    OLE("output limit exceeded"),
    RTE("run-time error"),
    CE("compile error"),
    /** The judge's own failure, which says nothing about the submission. */
    JE("judge error");

    private final String meaning;

    Verdict(String meaning) {
        this.meaning = meaning;
    }

    public String meaning() {
        return meaning;
    }

    /** The first that is not AC. */
    public static Verdict first(Stream<Verdict> verdicts) {
        return verdicts.filter(verdict -> verdict != AC).findFirst().orElse(AC);
    }
}
