package gavel.internal.verdict;

/** A verdict with its reason. The reason may quote the program's output and the test's answer. */
public record Ruling(Verdict verdict, String message) {
    public static final Ruling ACCEPTED = new Ruling(Verdict.AC, "");

    public boolean accepted() {
        return verdict == Verdict.AC;
    }

    @Override
    public String toString() {
        return verdict + (message.isEmpty() ? "" : ", " + message);
    }
}
