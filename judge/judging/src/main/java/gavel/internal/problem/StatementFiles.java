package gavel.internal.problem;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the statement in a problem's own folder. */
final class StatementFiles {
    /** Of several, the earlier is taken. */
    private static final List<String> KINDS = List.of("md", "html", "tex", "txt", "pdf");

    private StatementFiles() {}

    /** In any letter case; null if there is none. */
    static @Nullable Path in(Path folder) {
        List<String> names = Stream.of(requireNonNullElse(folder.toFile().list(), new String[0]))
                .sorted(Comparator.reverseOrder())
                .toList();
        return KINDS.stream()
                .flatMap(kind -> names.stream().filter(("statement." + kind)::equalsIgnoreCase))
                .map(folder::resolve)
                .filter(Files::isRegularFile)
                .findFirst()
                .orElse(null);
    }
}
