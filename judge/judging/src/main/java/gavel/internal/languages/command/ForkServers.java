package gavel.internal.languages.command;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import gavel.internal.language.Building;
import gavel.internal.program.Program;
import gavel.internal.sandbox.Command;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Which programs can be held just before their own code, so that each run is a copy of that process. */
final class ForkServers {
    /** Importing these keeps nothing that should differ between two runs, but for the seed of {@code random}, which each run draws anew. */
    private static final Set<String> IMPORTED_AHEAD = Set.of(
            "array",
            "bisect",
            "collections",
            "copy",
            "dataclasses",
            "datetime",
            "decimal",
            "enum",
            "fractions",
            "functools",
            "heapq",
            "itertools",
            "json",
            "math",
            "operator",
            "random",
            "re",
            "statistics",
            "string",
            "typing");

    /** At the left margin, so that the program would have made the import itself. */
    private static final Pattern IMPORT = Pattern.compile("(?m)^(?:from +(\\w+) +import\\b|import +([\\w ,]+))");

    /** Options after which the interpreter still runs the script and nothing else. */
    private static final Pattern PLAIN_OPTIONS = Pattern.compile("(?: -[BEIOPSbqsu]+| -X \\S+)*");

    private static final int READ_BYTES = 16 << 10;

    private ForkServers() {}

    /**
     * As forks.h describes it; empty if there can be no server. A compiled program could take its server over, and so work
     * outside its limits, which is why it gets one only in a search.
     */
    static String task(Program.Other program, boolean searching) {
        List<String> command = program.command();
        String folder = Command.path(Program.MOUNT) + "/";
        String last = command.get(command.size() - 1);
        if (!last.startsWith(folder)) {
            return "";
        }
        Path main = program.folder().resolve(last.substring(folder.length()));
        if (program.language().isNative()) {
            return searching && command.size() == 1 && takesALibrary(main) ? "native" : "";
        }
        boolean script = program.language().building().family() == Building.Family.PYTHON
                && command.size() > 1
                && PLAIN_OPTIONS
                        .matcher(command.subList(1, command.size() - 1).stream()
                                .map(word -> " " + word)
                                .collect(joining()))
                        .matches();
        if (!script || !takesALibrary(Path.of(command.get(0)))) {
            return "";
        }
        // Elsewhere, the program's own modules are looked for in other folders too.
        return "python" + (program.folder().equals(main.getParent()) ? imports(start(main)) : "");
    }

    private static String imports(String source) {
        return IMPORT.matcher(source)
                .results()
                .flatMap(found ->
                        Splitter.on(',').trimResults().splitToStream(found.group(found.group(1) == null ? 2 : 1)))
                .map(clause -> clause.replaceFirst(" .*", ""))
                .filter(IMPORTED_AHEAD::contains)
                .distinct()
                .map(name -> " " + name)
                .collect(joining());
    }

    /** Whether it is started by the C library's loader, which obeys LD_PRELOAD. */
    private static boolean takesALibrary(Path executable) {
        String start = start(executable);
        return start.startsWith("\177ELF") && start.contains("/ld-linux");
    }

    private static String start(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(READ_BYTES), ISO_8859_1);
        } catch (IOException e) {
            return "";
        }
    }
}
