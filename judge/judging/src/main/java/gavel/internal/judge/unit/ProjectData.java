package gavel.internal.judge.unit;

import com.google.common.io.ByteSource;
import gavel.internal.base.fault.UserError;
import gavel.internal.base.file.Contents;
import gavel.internal.judge.given.GivenFiles;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.regex.Pattern;

/** What holds in any framework for the files among which unit tests run. */
public final class ProjectData {
    private static final Pattern ARCHIVE =
            Pattern.compile("(?i).*\\.(zip|7z|tar|tgz|gz|rar|patch|diff|bundle|orig|bak|ipynb)");
    /** At a project's top these are the teacher's papers: settings, class lists and marks. */
    private static final Pattern PAPERS =
            Pattern.compile("(?i)[^/]*\\.(ya?ml|csv|tsv|xlsx?|ods|pdf|docx?|odt|md|html|db)");

    private ProjectData() {}

    /** Whether students' code is not to find the file, unless the tests name it. */
    public static boolean isPrivate(String path) {
        return PAPERS.matcher(path).matches() || ARCHIVE.matcher(path).matches();
    }

    public static boolean isTooMuch(Map<String, ByteSource> files) {
        return files.size() > GivenFiles.MOST_FILES || Contents.size(files.values()) > GivenFiles.MOST_BYTES.bytes();
    }

    /** Refuses more files than a working folder takes. */
    public static void requireRoom(Map<String, ByteSource> files, String place) {
        if (isTooMuch(files)) {
            throw new UserError(place + ": the files among which the tests run may be "
                    + GivenFiles.MOST_FILES + " in all, with " + GivenFiles.MOST_BYTES + ". The largest is "
                    + Collections.max(
                                    files.entrySet(), Comparator.comparingLong(file -> Contents.size(file.getValue())))
                            .getKey()
                    + ". Move out what the tests do not read.");
        }
    }
}
