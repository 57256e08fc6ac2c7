package gavel.internal.grade.similar;

import gavel.internal.base.fault.UserError;
import gavel.internal.language.Languages;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a teacher adds to a comparison.
 *
 * @param starters code that was given out
 * @param previous the downloads of earlier years
 * @param teams a sheet with a row for each team
 */
public record Extras(
        List<Path> starters, List<Path> previous, @Nullable Path teams) {
    public static final Extras NONE = new Extras(List.of(), List.of(), null);

    /** Refuses one that has no code, which is surely the wrong file. */
    public List<SubmittedCode> readStarters(Languages languages) {
        return starters.stream()
                .map(path -> Optional.of(WorkReader.starter(path, languages))
                        .filter(code -> !code.texts().isEmpty())
                        .orElseThrow(() -> new UserError(path + " holds no code of up to " + SubmittedCode.LARGEST_FILE
                                + " a file. Give --base the source files that the students started from.")))
                .toList();
    }
}
