package gavel.internal.language;

import static java.util.Objects.requireNonNullElse;

import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.text.FileNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One entry of {@code languages.yaml}. Java's has no commands, because Gavel drives the JDK itself.
 *
 * @param companions extensions of files that go along without being compiled, such as headers
 * @param entry for a language that runs from source, the file names that mark where to start; else empty
 * @param mounts folders that the toolchain needs besides the system's; the last name may end in {@code *}
 * @param crashName finds what a crash was in standard error, as group 1 of its last match
 * @param crashPlace finds where it was, as the file and line in groups 1 and 2 of its last match
 * @param example a program that prints the sum of the two integers in its input
 */
public record Language(
        String id,
        String name,
        List<String> extensions,
        List<String> companions,
        List<String> entry,
        List<String> compile,
        List<String> run,
        List<Path> mounts,
        @Nullable Pattern crashName,
        @Nullable Pattern crashPlace,
        String example,
        Building building,
        Setup setup) {

    public static final String JAVA = "java";

    private static final List<String> SEARCHED = List.of("/usr/bin", "/bin", "/usr/local/bin");

    public boolean isJava() {
        return id.equals(JAVA);
    }

    public boolean isOptional() {
        return setup.optional();
    }

    public boolean isInstalled() {
        try {
            return isJava() || Files.exists(tool());
        } catch (JudgeFailure e) {
            return false;
        }
    }

    /** With this word for {@code -std=}. */
    Language inStandard(String standard) {
        List<String> pinned = Stream.concat(
                        compile.stream().filter(word -> !word.startsWith("-std=")), Stream.of("-std=" + standard))
                .toList();
        return new Language(
                id,
                name + " (" + standard + ")",
                extensions,
                companions,
                entry,
                pinned,
                run,
                mounts,
                crashName,
                crashPlace,
                example,
                building,
                setup);
    }

    /** Its {@code compile} with {@link Setup#secondTry} in the place of the word that sets the same thing, if it has another such word. */
    public Optional<List<String>> secondTry() {
        String flag = setup.secondTry();
        String start = flag.substring(0, flag.indexOf('=') + 1);
        return Optional.of(compile.stream()
                        .map(word -> !flag.isEmpty() && word.startsWith(start) ? flag : word)
                        .toList())
                .filter(other -> !other.equals(compile));
    }

    /** What a command of this tool must see besides the system's folders. */
    public List<Path> folders(@Nullable Path tool) {
        List<Path> folders = new ArrayList<>();
        for (Path mount : mounts) {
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

    /** Whether it is compiled and linked as C is. A user may have made C a language that runs from source. */
    public boolean isNative() {
        return building.family() == Building.Family.C
                && entry.isEmpty()
                && compile.contains("{sources}")
                && run.stream()
                        .noneMatch(word ->
                                word.contains("{main}") || word.contains("{folder}") || word.equals("{sources}"));
    }

    public boolean isSource(String path) {
        return extensions.contains(FileNames.extension(path));
    }

    /** Whether it is a source file, or goes along with them. */
    public boolean isOwn(String path) {
        return isSource(path) || companions.contains(FileNames.extension(path));
    }

    /** The compiler, or else the interpreter. */
    public Path tool() {
        return tool((compile.isEmpty() ? run : compile).get(0));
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
        throw new JudgeFailure(name + " needs " + word + ", which is not installed here"
                + (word.startsWith("/") ? "" : " (in " + String.join(", ", SEARCHED) + ")")
                + ". Install it"
                + (setup.debianPackage().isEmpty() ? "" : " (sudo apt-get install " + setup.debianPackage() + ")")
                + ", or give its full path in languages.yaml.");
    }
}
