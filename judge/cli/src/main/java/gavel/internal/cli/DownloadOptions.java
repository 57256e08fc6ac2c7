package gavel.internal.cli;

import gavel.internal.base.fault.Mistake;
import gavel.internal.grade.download.Site;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Names a class's work. */
final class DownloadOptions {
    @Option(
            names = "--submissions",
            required = true,
            paramLabel = "DIR_OR_ZIP",
            description =
                    "From Canvas, Moodle, Blackboard or Brightspace; or one file, zip or folder for each student.")
    private Path submissions = Path.of("");

    @Option(
            names = "--layout",
            paramLabel = "SITE",
            description = "canvas, moodle, blackboard, brightspace or plain, in place of Gavel's guess.")
    private @Nullable String layout;

    Path submissions() {
        return submissions;
    }

    /** Null to recognise it. */
    @Nullable
    Site site() {
        try {
            return layout == null ? null : Site.parse(layout);
        } catch (IllegalArgumentException e) {
            throw new Mistake("--layout: " + e.getMessage());
        }
    }
}
