package gavel.internal.problem.kattis;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import gavel.internal.base.file.UserFiles;
import gavel.internal.base.unit.Size;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The two things that Gavel's export adds to a package, and that its reader knows again: a grader, and the order of the
 * datasets.
 */
public final class ExportAdditions {
    public static final String GRADER_FILE = "graders/sum.py";

    /**
     * A grader that accepts any submission that earns points. Kattis gives a rejected one none, and DOMjudge knows no
     * flag for this.
     */
    public static final String GRADER = """
        #!/usr/bin/env python3
        # Adds up the points. Whatever earns some is accepted, so that it keeps them.
        import sys

        words = sys.stdin.read().split()
        points = round(sum(map(float, words[1::2])), 9)
        failures = [verdict for verdict in words[::2] if verdict != "AC"]
        print(failures[0] if failures and points == 0 else "AC", points)
        """;

    private static final String ORDER = "# Gavel's order: ";

    private ExportAdditions() {}

    /**
     * Returns a YAML comment that keeps the datasets' order. Other judges take the groups by name, which changes no
     * points.
     */
    public static String order(List<String> groups) {
        return ORDER + String.join(" ", groups) + "\n";
    }

    static boolean hasGrader(Path folder) {
        Path file = folder.resolve(GRADER_FILE);
        return PackageFolder.list(requireNonNull(file.getParent())).equals(List.of(file))
                && text(file).equals(GRADER);
    }

    /** The folder with its members in the stated order, if it states one. */
    static DataFolder ordered(DataFolder secret) {
        List<String> names = Stream.of("test_group.yaml", "testdata.yaml")
                .flatMap(name -> text(secret.folder().resolve(name)).lines())
                .filter(line -> line.startsWith(ORDER))
                .flatMap(line -> Splitter.on(' ').splitToStream(line.substring(ORDER.length())))
                .toList();
        return new DataFolder(
                secret.folder(),
                secret.path(),
                secret.members().stream()
                        .sorted(Comparator.comparingInt(member -> names.indexOf(member.name())))
                        .toList());
    }

    private static String text(Path file) {
        return UserFiles.textOrEmpty(file, Size.mib(1)).replace("\r\n", "\n");
    }
}
