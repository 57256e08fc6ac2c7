package gavel.internal.problem;

import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Files that test a problem's validators and its checker. No submission is ever run on them.
 *
 * @param test its input, and for an output also the answer if one was written
 * @param output null for an input
 * @param dataset the one whose bounds an input breaks; null for all
 */
public record CheckCase(
        Kind kind,
        TestSpec test,
        @Nullable Path output,
        @Nullable String dataset) {
    /** What must become of it. */
    public enum Kind {
        INVALID_INPUT,
        INVALID_OUTPUT,
        VALID_OUTPUT;

        /** Its folder below a package's {@code data}. */
        public String folder() {
            return name().toLowerCase(Locale.ROOT);
        }

        /** The key that names its folder in gavel.yaml. */
        public String key() {
            return folder().replace('_', '-') + "s";
        }
    }

    /** The file that must be rejected or accepted. */
    public String place() {
        return output == null ? test.place() : output.toString();
    }
}
