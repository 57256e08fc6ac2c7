package gavel.internal.problem;

import static java.util.Objects.requireNonNull;

import gavel.internal.base.fault.Mistake;
import gavel.internal.base.file.UserFiles;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Writes a small complete problem to start from. */
public final class Scaffold {
    private static final List<String> FILES = List.of(
            "gavel.yaml",
            "statement.md",
            "InputFormat.java",
            "Solution.java",
            "Brute.java",
            "Wrong.java",
            "samples/1.in",
            "samples/1.ans");

    private Scaffold() {}

    /** Returns the files. It never writes into a folder that has anything in it. */
    public static List<String> write(Path folder) {
        String[] present = folder.toFile().list();
        if (Files.exists(folder) && (present == null || present.length > 0)) {
            throw new Mistake(folder + " exists already. Choose another name.");
        }
        for (String name : FILES) {
            UserFiles.write(folder.resolve(name), out -> {
                try (InputStream in = requireNonNull(Scaffold.class.getResourceAsStream("scaffold/" + name))) {
                    in.transferTo(out);
                }
            });
        }
        return FILES;
    }
}
