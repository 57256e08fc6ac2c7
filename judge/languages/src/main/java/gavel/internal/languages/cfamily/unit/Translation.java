package gavel.internal.languages.cfamily.unit;

import static java.util.Objects.requireNonNull;

import gavel.internal.base.cache.Key;
import gavel.internal.base.text.FileNames;
import gavel.internal.languages.command.Sources;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One source with all the project's files that it includes, and no others. Each directive leads straight to its file, so the compiler
 * needs no folders to search.
 */
record Translation(String source, SortedMap<String, String> texts) {
    static final Pattern INCLUDE = Pattern.compile("(?m)^\\h*+#\\h*+include\\h*+([<\"])([^>\"\\n]{1,255})[>\"]");
    private static final int MOST_FILES = 1000;

    /** The files that can be included. */
    interface Project {
        Set<String> paths();

        String text(String path);

        boolean mayInclude(String from, String path, boolean quoted);
    }

    static Translation of(String source, Project project) {
        SortedMap<String, String> texts = new TreeMap<>();
        for (Deque<String> open = new ArrayDeque<>(List.of(source)); !open.isEmpty() && texts.size() < MOST_FILES; ) {
            String from = open.remove();
            if (!texts.containsKey(from)) {
                texts.put(from, INCLUDE.matcher(project.text(from)).replaceAll(found -> {
                    Optional<String> target = find(
                            project,
                            from,
                            found.group(2).replace('\\', '/'),
                            found.group(1).equals("\""));
                    target.ifPresent(open::add);
                    return Matcher.quoteReplacement(
                            target.map(path -> "#include \"" + Sources.relative(from, path) + '"')
                                    .orElse(found.group()));
                }));
            }
        }
        return new Translation(source, texts);
    }

    /** The file where the directive says, or else the nearest whose path ends so, or else the nearest of that name. */
    private static Optional<String> find(Project project, String from, String name, boolean quoted) {
        String beside = com.google.common.io.Files.simplifyPath(Sources.folderOf(from) + name);
        String end = "/" + name.replaceFirst("^(\\.\\.?/)+", "");
        return project.paths().stream()
                .filter(path -> !path.equals(from) && project.mayInclude(from, path, quoted))
                .filter(path -> quoted
                        ? FileNames.last(path).equalsIgnoreCase(FileNames.last(name))
                        : ("/" + path).endsWith(end))
                .max(Comparator.<String, Boolean>comparing(beside::equals)
                        .thenComparing(path -> ("/" + path).endsWith(end))
                        .thenComparingInt(path -> Sources.closeness(from, path)));
    }

    String text() {
        return requireNonNull(texts.get(source));
    }

    Translation withText(String other) {
        SortedMap<String, String> all = new TreeMap<>(texts);
        all.put(source, other);
        return new Translation(source, all);
    }

    /** Comments and spacing do not count in those that only declare, so that a class's copies of one header share what is built. */
    Key key(Key key, Set<String> mayDiffer) {
        texts.forEach((path, text) -> key.with(path)
                .with(
                        mayDiffer.contains(path) && !path.equals(source) && PlainCode.onlyDeclares(text)
                                ? PlainCode.withoutComments(text)
                                        .replaceAll("\\h*+\\n\\s*+", "\n")
                                        .strip()
                                : text));
        return key.with(source);
    }
}
