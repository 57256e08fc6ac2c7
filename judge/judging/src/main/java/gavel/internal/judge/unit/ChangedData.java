package gavel.internal.judge.unit;

import com.google.common.io.ByteSource;
import com.google.common.io.MoreFiles;
import gavel.internal.base.file.Contents;
import gavel.internal.judge.given.GivenFiles;
import gavel.internal.sandbox.WorkFolder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Finds the project's files of which a submission has a version of its own. */
public final class ChangedData {
    private static final int LONGEST_READ = 1 << 20;

    private ChangedData() {}

    /** Their paths. What the problem names as its {@code data} always wins, and line ends do not count. */
    public static List<String> between(WorkFolder submission, WorkFolder data, Path project) {
        List<String> changed = new ArrayList<>();
        for (Path folder : submission.data()) {
            if (!data.data().contains(folder)) {
                GivenFiles.whole(folder).forEach((path, file) -> {
                    Path original = project.resolve(path);
                    if (Files.isRegularFile(original) && !isSame(file, MoreFiles.asByteSource(original))) {
                        changed.add(path);
                    }
                });
            }
        }
        return changed;
    }

    /** Line ends do not count. */
    public static boolean isSame(ByteSource one, ByteSource other) {
        return lines(one).equals(lines(other));
    }

    private static List<String> lines(ByteSource file) {
        return Contents.text(file, LONGEST_READ).strip().lines().toList();
    }
}
