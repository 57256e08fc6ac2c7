package gavel.internal.judge.feedback;

import gavel.internal.base.text.Wrap;
import gavel.internal.judge.result.TestResult;

/** What there is to say of a failed test besides its message, as plain text of 80 columns. */
public final class Explanation {
    private Explanation() {}

    /** Returns lines that are indented by {@code indent} spaces, or nothing if there is nothing to say. */
    public static String of(TestResult test, int indent) {
        if (test.accepted()) {
            return "";
        }
        StringBuilder text = new StringBuilder();
        test.diagnosis().sentences().forEach(sentence -> text.append(Wrap.indented(sentence, indent)));
        text.append(DiffText.of(test.diagnosis().diff(), indent));
        text.append(block(
                "what was said (< is the judge, > the program)",
                test.diagnosis().transcript(),
                indent));

        return text + block(test.unit() == null ? "standard error" : "trace and standard error", test.errors(), indent);
    }

    private static String block(String title, String content, int indent) {
        return content.isBlank()
                ? ""
                : Wrap.indented(title + ":", indent) + Wrap.indented(content.stripTrailing(), indent + 2);
    }
}
