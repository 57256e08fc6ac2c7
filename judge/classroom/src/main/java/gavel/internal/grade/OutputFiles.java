package gavel.internal.grade;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.common.hash.Hashing;
import com.google.common.hash.HashingOutputStream;
import com.google.common.io.MoreFiles;
import gavel.internal.base.cache.Key;
import gavel.internal.base.fault.UserError;
import gavel.internal.base.file.UserFiles;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.FileNames;
import gavel.internal.base.unit.Size;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Writes a grading's files. One that is not as Gavel left it is first copied into {@code kept}. To tell, each file's hash is logged
 * before the file appears, so a grading that is killed leaves nothing that looks edited.
 */
final class OutputFiles {
    private static final String HEADER = "# What Gavel wrote here, version 1\n";

    private final Path out;
    private final Path log;
    private final Set<String> ours = new HashSet<>();
    private final Map<String, String> newest = new TreeMap<>();
    private final Set<String> written = new HashSet<>();
    private final List<String> edited = new ArrayList<>();
    private int unknown;

    /** The caller holds the folder's lock. */
    OutputFiles(Path out) {
        this.out = out;
        log = out.resolve("results/written.txt");
        if (Files.exists(log)) {
            new String(UserFiles.read(log, Size.mib(256)), UTF_8)
                    .lines()
                    .filter(line -> line.indexOf(' ') == 64)
                    .forEach(this::remember);
        } else {
            UserFiles.write(log, HEADER.getBytes(UTF_8));
        }
    }

    private void remember(String line) {
        ours.add(line);
        newest.put(line.substring(65), line);
    }

    /** {@code name} is a path within the folder. Safe to call from several threads, for different files. */
    void write(String name, UserFiles.Content content) {
        Path file = out.resolve(name);
        UserFiles.write(file, stream -> {
            HashingOutputStream hashing = new HashingOutputStream(Hashing.sha256(), stream);
            content.writeTo(hashing);
            String line = hashing.hash() + " " + name;
            String present =
                    Files.isRegularFile(file) ? Key.ofContent(MoreFiles.asByteSource(file)) + " " + name : line;
            record(name, line, present);
        });
    }

    private synchronized void record(String name, String line, String present) throws IOException {
        if (!present.equals(line)) {
            keepUnlessOurs(name, present);
        }
        written.add(name);
        if (!line.equals(newest.get(name))) {
            Files.writeString(log, line + "\n", StandardOpenOption.APPEND);
            remember(line);
        }
    }

    private void keepUnlessOurs(String name, String present) {
        if (!ours.contains(present)) {
            Path copy = freeName(name);
            UserFiles.write(copy, MoreFiles.asByteSource(out.resolve(name))::copyTo);
            if (newest.containsKey(name)) {
                edited.add(name + " is now " + copy);
            } else {
                unknown++;
            }
        }
    }

    /** The names of the files that Gavel is known to have written, now or earlier. */
    synchronized Set<String> logged() {
        return Set.copyOf(newest.keySet());
    }

    /** Takes away a file that no longer belongs, if it is there. */
    synchronized void remove(String name) {
        Path file = out.resolve(name);
        try {
            if (Files.isRegularFile(file)) {
                keepUnlessOurs(name, Key.ofContent(MoreFiles.asByteSource(file)) + " " + name);
                Files.delete(file);
            }
        } catch (IOException e) {
            throw UserError.of(file, e);
        }
        newest.remove(name);
    }

    /** Sentences on the files that were kept though nobody may have edited them, and on uploads that are out of date. */
    synchronized List<String> remarks() {
        Stream<String> copies = Stream.of(unknown)
                .filter(count -> count > 0)
                .map(count -> "Gavel has no record of writing " + Excerpt.count(count, "file")
                        + " that it replaced, as after an upgrade. In case you had changed any, copies are in "
                        + out.resolve("kept") + ".");
        Stream<String> stale = Stream.concat(
                        Stream.of("gradebook.csv", "feedback.zip"),
                        newest.keySet().stream().filter(name -> name.startsWith("gradebook.")))
                .distinct()
                .filter(name -> !written.contains(name) && Files.exists(out.resolve(name)))
                .map(name ->
                        out.resolve(name) + " was not written by this grading, and may be out of date. Do not upload it"
                                + (name.startsWith("gradebook.")
                                                && written.stream().noneMatch(other -> other.startsWith("gradebook."))
                                        ? "; give --gradebook to fill a new one."
                                        : "."));
        return Stream.concat(stale, copies).toList();
    }

    private Path freeName(String name) {
        for (int number = 1; ; number++) {
            Path copy = out.resolve("kept")
                    .resolve(FileNames.withoutExtension(name) + "." + number + "." + FileNames.extension(name));
            if (!Files.exists(copy)) {
                return copy;
            }
        }
    }

    /** Forgets the hashes that are outdated. Returns where each edited file went. */
    synchronized List<String> finish() {
        UserFiles.write(
                log,
                newest.values().stream()
                        .map(line -> line + "\n")
                        .collect(joining("", HEADER, ""))
                        .getBytes(UTF_8));
        return edited.stream().sorted().toList();
    }
}
