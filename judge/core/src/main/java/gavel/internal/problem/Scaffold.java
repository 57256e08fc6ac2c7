package gavel.internal.problem;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import gavel.internal.base.fault.Mistake;
import gavel.internal.base.file.UserFiles;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A small complete problem to start from. */
public enum Scaffold {
    CONTEST("scaffold", "InputFormat.java Solution.java Brute.java Wrong.java samples/1.in samples/1.ans"),
    IO(
            "scaffold-io",
            "Average.java samples/1.in samples/1.ans tests/one.in tests/none.in tests/fraction.in tests/negative.in tests/large.in"),
    JUNIT("scaffold-junit", "tests/PurseTest.java solution/Purse.java starter/Purse.java");

    private final String resources;
    private final String ownFiles;

    Scaffold(String resources, String ownFiles) {
        this.resources = resources;
        this.ownFiles = ownFiles;
    }

    /** Returns the files. It never writes into a folder that has anything in it. */
    public List<String> write(Path folder) {
        requireEmpty(folder);
        List<String> files = Splitter.on(' ').splitToList("gavel.yaml statement.md " + ownFiles);
        for (String name : files) {
            UserFiles.write(folder.resolve(name), out -> {
                try (InputStream in = requireNonNull(Scaffold.class.getResourceAsStream(resources + "/" + name))) {
                    in.transferTo(out);
                }
            });
        }
        return files;
    }

    public static void requireEmpty(Path folder) {
        String[] present = folder.toFile().list();
        if (Files.exists(folder) && (present == null || present.length > 0)) {
            throw new Mistake(folder + " exists already. Choose another name.");
        }
    }
}
