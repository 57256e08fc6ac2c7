package gavel.internal.languages.overlay;

import gavel.internal.inside.wire.Wire;
import java.io.IOException;
import java.util.List;

/**
 * What a test process tells the judge. Each comes behind a random mark that the process got before any of the work ran.
 *
 * @param key a test's id, or that of a group, which ends before a {@code ::} in its tests' ids
 */
record TestEvent(Kind kind, String key, List<String> texts) {
    /** The key of the group of all tests. */
    static final String ALL = "*";

    enum Kind {
        /** The texts say which of the work's files do not compile. */
        READY,
        /** What follows is this test's or group's doing; with an empty key, nobody's. No answer is awaited. */
        STARTED,
        /** The key is the word of a {@link LaidTests.Suspicion}, and the text its finding. No answer is awaited. */
        SUSPECT,
        /** The texts are the name, the plain name, the points, the visibility and the callings. No answer is awaited. */
        LISTED,
        /** The text is its name. No answer is awaited. */
        DISABLED,
        /** The text is the share of its points that it earns; mostly empty. */
        PASSED,
        /** This and the next four have a message and a trace. */
        FAILED,
        THREW,
        /** It needs what the machine or the sandbox does not give. */
        OUTSIDE,
        /** It needs what the work lacks. The work had no say in the message. */
        MISSING,
        SKIPPED,
        /** This machine cannot run the tests. */
        BROKEN,
        /** The text says why the tests that are left did not run. */
        END
    }

    static TestEvent read(Wire wire, long mark) throws IOException {
        wire.skipTo(mark);
        return new TestEvent(wire.tag(Kind.class), wire.text(), wire.texts());
    }

    String text(int index) {
        return index < texts.size() ? texts.get(index) : "";
    }

    static boolean isWithin(String test, String group) {
        return group.equals(ALL) || test.equals(group) || test.startsWith(group + "::");
    }
}
