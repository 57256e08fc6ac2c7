package gavel.internal.problem.statement;

import static java.nio.charset.StandardCharsets.UTF_8;

import gavel.internal.base.fault.UserError;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.FileNames;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds a statement's pictures. Only a file within the statement's folder is one. */
public record Pictures(Path folder) {
    /** A command that includes a picture, up to the end of its file's name, which is the group. */
    public static final Pattern IN_LATEX = Pattern.compile(
            "\\\\(?:includegraphics\\s*+(?:\\[[^]]{0,200}+])?|illustration\\{[^{}]{0,50}+})\\s*+\\{([^{}]{1,500}+)}");

    private static final Set<String> KINDS = Set.of("png", "jpg", "jpeg", "gif", "webp", "svg", "pdf", "eps");

    /**
     * Finds a picture's file. LaTeX leaves out the extension, editors write a space as %20, and saved pages name
     * folders that are gone.
     */
    public Optional<Path> find(String source) {
        return Stream.of(source, decoded(source))
                .flatMap(path -> Stream.of(
                        path, FileNames.last(path), path + ".png", path + ".jpg", path + ".jpeg", path + ".pdf"))
                .flatMap(path -> file(path).stream())
                .findFirst();
    }

    /** The path of a picture that was found, within the folder and with its extension in lower case. */
    public String pathOf(Path picture) {
        try {
            String path = folder.toRealPath().relativize(picture).toString();
            return FileNames.withoutExtension(path) + "." + FileNames.extension(path);
        } catch (IOException e) {
            throw UserError.of(folder, e);
        }
    }

    /** Why a picture was not found, and the cure. */
    public static String missing(String source) {
        String named = "the picture " + Excerpt.line(source, 100);
        return source.matches("(?is)(https?:|data:|//).*")
                ? named + " is no file of the problem. Save it beside the statement, and name that file."
                : named + " is missing. Put it in the statement's folder, under just that name.";
    }

    private static String decoded(String source) {
        try {
            return URLDecoder.decode(source.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException e) {
            return source;
        }
    }

    private Optional<Path> file(String path) {
        try {
            Path file = folder.resolve(path).toRealPath();
            return KINDS.contains(FileNames.extension(file.toString()))
                            && file.startsWith(folder.toRealPath())
                            && Files.isRegularFile(file)
                    ? Optional.of(file)
                    : Optional.empty();
        } catch (IOException | InvalidPathException e) {
            return Optional.empty();
        }
    }
}
