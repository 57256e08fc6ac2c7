package gavel.internal.language;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Lists;
import com.google.re2j.Matcher;
import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.text.FileNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One entry of {@code languages.yaml}.
 *
 * @param family the {@link LanguageFamily#name} of the code that builds and runs its programs
 * @param values by the name of each {@link LanguageKey} that it has
 */
public record Language(String id, String family, SortedMap<String, List<String>> values) {
    private static final List<String> SEARCHED = List.of("/usr/bin", "/bin", "/usr/local/bin");

    /** Empty if it lacks the key. */
    public List<String> words(LanguageKey key) {
        return values.getOrDefault(key.name(), List.of());
    }

    /** Empty if it lacks the key. */
    public String text(LanguageKey key) {
        return String.join(" ", words(key));
    }

    public Map<String, String> pairs(LanguageKey key) {
        Map<String, String> pairs = new LinkedHashMap<>();
        Lists.partition(words(key), 2).forEach(pair -> pairs.put(pair.get(0), pair.get(1)));
        return pairs;
    }

    /** Searches texts for the key's {@link #pattern}. Without the key, it finds nothing. */
    public Predicate<String> finding(LanguageKey key) {
        Pattern pattern = pattern(key);
        return text -> !text(key).isEmpty() && pattern.matcher(text).find();
    }

    /** The key's value on RE2/J, so that no text can make a search slow. */
    public Pattern pattern(LanguageKey key) {
        return pattern(key, text(key));
    }

    /** The first file, class or library of which a compiler's messages or a program's errors say that it is not there. */
    public Optional<String> notFound(String messages) {
        return words(LanguageKeys.NOT_FOUND).stream()
                .map(regex -> pattern(LanguageKeys.NOT_FOUND, regex).matcher(messages))
                .filter(Matcher::find)
                .flatMap(found -> Stream.ofNullable(found.group(1)))
                .findFirst();
    }

    private Pattern pattern(LanguageKey key, String regex) {
        try {
            return Pattern.compile(regex);
        } catch (PatternSyntaxException e) {
            throw new JudgeFailure("The \"" + key.name() + "\" of " + name() + " is not in RE2's syntax ("
                    + e.getDescription() + "). Mend it in languages.yaml.");
        }
    }

    public Language with(LanguageKey key, List<String> value) {
        SortedMap<String, List<String>> changed = new TreeMap<>(values);
        changed.put(key.name(), value);
        return new Language(id, family, changed);
    }

    /** Returns this with more folders that its commands may see. */
    public Language mounting(List<String> folders) {
        return with(
                LanguageKeys.MOUNTS,
                Stream.concat(words(LanguageKeys.MOUNTS).stream(), folders.stream())
                        .toList());
    }

    public String name() {
        return text(LanguageKeys.NAME).isEmpty() ? id : text(LanguageKeys.NAME);
    }

    public List<String> extensions() {
        return words(LanguageKeys.EXTENSIONS);
    }

    /** For a language that starts at one file, the usual names of that file; else empty. */
    public List<String> entry() {
        return words(LanguageKeys.ENTRY);
    }

    public List<String> compile() {
        return words(LanguageKeys.COMPILE);
    }

    public List<String> run() {
        return words(LanguageKeys.RUN);
    }

    /** A program that prints the sum of the two integers in its input; may be empty. */
    public String example() {
        return text(LanguageKeys.EXAMPLE);
    }

    /** Whether a machine may lack its toolchain and still count as well set up. */
    public boolean isOptional() {
        return Boolean.parseBoolean(text(LanguageKeys.OPTIONAL));
    }

    /** False if its family drives the toolchain itself. */
    public boolean hasCommands() {
        return !compile().isEmpty() || !run().isEmpty();
    }

    public boolean isInstalled() {
        try {
            return !hasCommands() || Files.exists(tool());
        } catch (JudgeFailure e) {
            return false;
        }
    }

    /** Whether programs in it are taken here. An optional language is offered only where it is installed. */
    public boolean isOffered() {
        return !isOptional() || isInstalled();
    }

    public boolean isSource(String path) {
        return extensions().contains(FileNames.extension(path));
    }

    /** Whether it is a source file, or a compiled one that may be handed in. */
    public boolean isCode(String path) {
        return isSource(path) || words(LanguageKeys.COMPILED).contains(FileNames.extension(path));
    }

    /** Whether it is a source file, or goes along with them as a header does. */
    public boolean isOwn(String path) {
        return isSource(path) || words(LanguageKeys.COMPANIONS).contains(FileNames.extension(path));
    }

    /** False only if the text has none of the words by which a program reads its input. */
    public boolean mayReadInput(String text) {
        List<String> reading = words(LanguageKeys.READS_INPUT);
        return reading.isEmpty() || reading.stream().anyMatch(text::contains);
    }

    /** Empty if it names no lexer. */
    public Optional<Syntax> syntax() {
        return words(LanguageKeys.LEXER).stream()
                .findFirst()
                .map(lexer -> new Syntax(lexer, Set.copyOf(words(LanguageKeys.LEXER_TRAITS))));
    }

    /** What a command of this tool must see besides the system's folders. */
    public List<Path> folders(@Nullable Path tool) {
        List<Path> folders = new ArrayList<>();
        for (Path mount : Lists.transform(words(LanguageKeys.MOUNTS), Path::of)) {
            String name = FileNames.of(mount);
            if (name.endsWith("*")) {
                Arrays.stream(requireNonNullElse(
                                mount.resolveSibling(".").toFile().list(), new String[0]))
                        .filter(found -> found.startsWith(name.substring(0, name.length() - 1)))
                        .sorted()
                        .forEach(found -> folders.add(mount.resolveSibling(found)));
            } else {
                folders.add(mount);
            }
        }
        if (tool != null && tool.startsWith("/usr/local")) {
            Stream.of("bin", "lib", "lib64", "libexec", "include")
                    .forEach(part -> folders.add(Path.of("/usr/local", part)));
        }
        return folders;
    }

    /** The compiler, or else the interpreter. */
    public Path tool() {
        return tool((compile().isEmpty() ? run() : compile()).get(0));
    }

    /** The real file behind a command's first word. A missing toolchain is the judge's failure, never a student's. */
    public Path tool(String word) {
        for (String folder : SEARCHED) {
            Path file = Path.of(folder).resolve(word);
            try {
                if (Files.isExecutable(file)) {
                    return file.toRealPath();
                }
            } catch (IOException e) {
                throw new JudgeFailure("Looking for " + word, e);
            }
        }
        throw new JudgeFailure(name() + " needs " + word + ", which is not installed here"
                + (word.startsWith("/") ? "" : " (in " + String.join(", ", SEARCHED) + ")")
                + ". Install it"
                + (text(LanguageKeys.DEBIAN_PACKAGE).isEmpty()
                        ? ""
                        : " (sudo apt-get install " + text(LanguageKeys.DEBIAN_PACKAGE) + ")")
                + ", or give its full path in languages.yaml.");
    }
}
