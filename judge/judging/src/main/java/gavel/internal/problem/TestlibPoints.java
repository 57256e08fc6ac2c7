package gavel.internal.problem;

import gavel.internal.base.file.UserFiles;
import gavel.internal.base.text.Encoding;
import gavel.internal.base.text.FileNames;
import gavel.internal.submission.Bundle;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Tells from a testlib program's source whether it may give part of a test's points. */
public final class TestlibPoints {
    private static final Pattern CALL =
            Pattern.compile("\\b(?:quitpi?\\s*+\\(|_pc\\s*+\\(|_points\\s*+,|_partially\\b)");

    private TestlibPoints() {}

    /** The header, which declares all of these, does not count. */
    public static boolean givenBy(Path program) {
        return PackageFiles.of(program, program).entrySet().stream()
                .filter(file -> !FileNames.stem(file.getKey()).equals("testlib"))
                .anyMatch(file -> CALL.matcher(Encoding.text(UserFiles.read(file.getValue(), Bundle.MOST_SOURCE)))
                        .find());
    }
}
