package gavel.internal.cli;

import gavel.internal.base.fault.UserError;
import gavel.internal.base.text.Excerpt;
import gavel.internal.problem.ArgumentsFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The value of {@code --generator}: a program, and perhaps its arguments.
 *
 * @param program null for the problem's own
 */
record GeneratorArgument(@Nullable Path program, List<String> args) {
    private static final String OWN = "own";

    /** The program is the longest start of the text that names a file, so a name with a space needs no second pair of quotes. */
    static GeneratorArgument parse(String text) {
        try {
            for (int end = text.length(); end > 0; end = text.lastIndexOf(' ', end - 1)) {
                Path program = Path.of(text.substring(0, end));
                if (Files.exists(program)) {
                    return new GeneratorArgument(program, ArgumentsFile.parse(text.substring(end)));
                }
            }
            List<String> words = ArgumentsFile.parse(text);
            if (words.isEmpty() || words.get(0).isEmpty()) {
                throw new UserError("--generator: name a program, or \"" + OWN + "\" for the problem's.");
            }
            return new GeneratorArgument(
                    words.get(0).equals(OWN) ? null : existing(words.get(0), text), words.subList(1, words.size()));
        } catch (IllegalArgumentException e) {
            throw new UserError("--generator: " + e.getMessage());
        }
    }

    private static Path existing(String name, String text) {
        if (!Files.exists(Path.of(name)) && !name.equals(text)) {
            throw new UserError("--generator: there is no file \"" + Excerpt.line(name, 200) + "\" or \""
                    + Excerpt.line(text, 200) + "\". Begin with the generator's source, as in \"gen.py 10\".");
        }
        return Path.of(name);
    }
}
