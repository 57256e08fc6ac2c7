package gavel.internal.problem;

import static java.util.Objects.requireNonNull;

import gavel.internal.base.fault.Mistake;
import gavel.internal.base.text.FileNames;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A folder of {@code X.in} files, each with its {@code X.ans} or {@code X.out}. */
public final class TestFolder {
    public static final int MOST_TESTS = 10_000;
    private static final int DEEPEST = 8;

    private TestFolder() {}

    /** In natural order, named by their paths within the folder. A folder that does not exist has none. */
    public static List<TestSpec> read(Path folder, boolean answersRequired) {
        Map<String, Path> inputs = new TreeMap<>(FileNames.NATURAL);
        Map<String, Path> answers = new TreeMap<>();
        for (Path file : files(folder)) {
            String path = folder.relativize(file).toString();
            String name = FileNames.withoutExtension(path);
            if (FileNames.extension(path).equals("in")) {
                inputs.put(name, file);
            } else if (FileNames.extension(path).equals("ans")) {
                answers.put(name.toLowerCase(Locale.ROOT), file);
            } else {
                answers.putIfAbsent(name.toLowerCase(Locale.ROOT), file);
            }
        }
        List<TestSpec> tests = new ArrayList<>();
        inputs.forEach((name, input) -> {
            Path answer = answers.remove(name.toLowerCase(Locale.ROOT));
            if (answer == null && answersRequired) {
                throw new Mistake(input + " has no answer. Add " + FileNames.last(name) + ".ans or "
                        + FileNames.last(name) + ".out beside it.");
            }
            tests.add(new TestSpec.Stored(name, input, answer));
        });
        for (Path answer : answers.values()) {
            // A lone X.out may well be a compiled program.
            if (FileNames.extension(answer.toString()).equals("ans")) {
                throw new Mistake(answer + " has no input. Add " + FileNames.withoutExtension(FileNames.of(answer))
                        + ".in beside it, or remove it.");
            }
        }
        return tests;
    }

    private static List<Path> files(Path folder) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> walk = Files.walk(folder, DEEPEST, java.nio.file.FileVisitOption.FOLLOW_LINKS)) {
            List<Path> files = walk.filter(
                            file -> Set.of("in", "ans", "out").contains(FileNames.extension(file.toString())))
                    .filter(file -> !Files.isDirectory(file)
                            && !FileNames.isLitter(folder.relativize(file).toString()))
                    .limit(2L * MOST_TESTS + 1)
                    .toList();
            if (files.size() > 2 * MOST_TESTS) {
                throw new Mistake(folder + " holds more than " + MOST_TESTS + " tests, which is the limit. Split it.");
            }
            return files;
        } catch (IOException e) {
            throw Mistake.of(folder, e);
        } catch (UncheckedIOException e) {
            throw Mistake.of(folder, requireNonNull(e.getCause()));
        }
    }
}
