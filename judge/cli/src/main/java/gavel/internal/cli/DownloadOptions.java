package gavel.internal.cli;

import gavel.internal.grade.download.Site;
import java.nio.file.Path;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Names a class's work. */
final class DownloadOptions {
    @Option(
            names = "--submissions",
            required = true,
            paramLabel = "DIR_OR_ZIP",
            description = "A course site's download (see --layout), or one file, zip or folder for each student.")
    private Path submissions = Path.of("");

    @Option(
            names = "--layout",
            paramLabel = "SITE",
            completionCandidates = Layouts.class,
            description = "One of ${COMPLETION-CANDIDATES}, in place of Gavel's guess.")
    private @Nullable String layout;

    Path submissions() {
        return submissions;
    }

    /** Null to recognise it. */
    @Nullable
    Site site() {
        return layout == null ? null : Site.parse(layout);
    }

    /** Loads the sites only when the help is shown. */
    static final class Layouts implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Site.words().iterator();
        }
    }
}
