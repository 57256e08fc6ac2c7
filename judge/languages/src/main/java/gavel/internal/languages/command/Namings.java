package gavel.internal.languages.command;

import static java.util.stream.Collectors.toSet;

import gavel.internal.base.text.FileNames;
import gavel.internal.base.text.Mentions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds which files name which, as a word of their text. That is all that can be told of a language that is not known. */
final class Namings {
    /** Every program may have a function of this name, which says nothing about a file called main. */
    private static final Pattern MAIN_FUNCTION = Pattern.compile("\\bmain\\s*+\\(");

    private Namings() {}

    /**
     * For each source, the others whose names it holds without their extensions.
     *
     * @param folderFiles the names of files that go by their folder's name, as a module's index does
     */
    static Map<String, Set<String>> of(CleanSources sources, List<String> folderFiles) {
        Map<String, Set<String>> named = new HashMap<>();
        for (String user : sources.paths()) {
            Mentions words = new Mentions();
            words.add(
                    sources.paths().size() == 1
                            ? ""
                            : MAIN_FUNCTION.matcher(sources.text(user)).replaceAll(""));
            named.put(
                    user,
                    sources.paths().stream()
                            .filter(path -> !path.equals(user))
                            .filter(path -> words.has(FileNames.stem(path))
                                    || words.has(FileNames.last(path))
                                    || (folderFiles.contains(FileNames.last(path))
                                            && path.contains("/")
                                            && words.has(FileNames.last(path.substring(0, path.lastIndexOf('/'))))))
                            .collect(toSet()));
        }
        return named;
    }
}
