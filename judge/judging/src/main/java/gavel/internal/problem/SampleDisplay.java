package gavel.internal.problem;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What a package wants shown in place of a sample's own files.
 *
 * @param interaction stands for both the input and the answer
 * @param fullFeedback whether students may see what their program did on it
 */
public record SampleDisplay(
        @Nullable Path input,
        @Nullable Path answer,
        @Nullable Path interaction,
        boolean fullFeedback) {
    public static final SampleDisplay AS_IT_IS = new SampleDisplay(null, null, null, true);

    public boolean replacesAFile() {
        return input != null || answer != null || interaction != null;
    }
}
