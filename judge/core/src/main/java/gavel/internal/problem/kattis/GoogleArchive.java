package gavel.internal.problem.kattis;

import static java.util.Objects.requireNonNull;

import gavel.internal.base.fault.Mistake;
import gavel.internal.base.file.UserFiles;
import gavel.internal.base.text.Encoding;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.FileNames;
import gavel.internal.base.unit.Seconds;
import gavel.internal.base.unit.Size;
import gavel.internal.problem.Conditions;
import gavel.internal.problem.TestSpec;
import gavel.internal.program.Limits;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What the packages of Google's Code Jam and Kick Start archive keep only in or beside their HTML statements. */
final class GoogleArchive {
    static final String STATEMENT = "problem_statement/problem.html";

    private static final Pattern TIME =
            Pattern.compile("(?i)time limit(?: \\([^)]*\\))?: (\\d{1,4}(?:\\.\\d+)?) seconds?( per test case)?");
    private static final Pattern MEMORY = Pattern.compile("(?i)memory limit: (\\d{1,4}) ?([GM])B");
    private static final Pattern SAMPLE = Pattern.compile(".*_sample_(\\w+)_input\\.txt");

    private final Path file;
    private final String text;

    GoogleArchive(Path folder) {
        file = folder.resolve(STATEMENT);
        text = Encoding.text(UserFiles.read(file, Size.mib(16)))
                .replaceAll("<[^<>]*>|&nbsp;", " ")
                .replaceAll("\\s+", " ")
                .replace(" :", ":");
    }

    /** Some of the archive's problem.yaml files are no YAML, because a name with a colon has no quotes. */
    static String mended(String yaml) {
        return yaml.lines().noneMatch("author: Google"::equals)
                ? yaml
                : Pattern.compile("(?m)^(name|source): ([^\"'].*: .*)$")
                        .matcher(yaml)
                        .replaceAll(line -> Matcher.quoteReplacement(
                                line.group(1) + ": '" + line.group(2).replace("'", "''") + "'"));
    }

    /** For each test set in turn. The statement gives a limit once for all, or once for each. */
    List<Limits> limits(int sets, Limits defaults, Optional<Duration> given) {
        List<Duration> times = given.map(List::of)
                .orElseGet(() -> TIME.matcher(text)
                        .results()
                        .map(found -> {
                            if (found.group(2) != null) {
                                throw new Mistake(
                                        file
                                                + ": a time limit for each case within a file is not supported. Add limits.time_limit to problem.yaml.");
                            }
                            return Seconds.of(Double.parseDouble(found.group(1)));
                        })
                        .toList());
        List<Size> memories = MEMORY.matcher(text)
                .results()
                .map(found -> Size.mib(
                        Long.parseLong(found.group(1)) * (found.group(2).equalsIgnoreCase("G") ? 1024 : 1)))
                .toList();
        return IntStream.range(0, sets)
                .mapToObj(set -> new Limits(
                        of(times, set, sets, "time"),
                        memories.isEmpty() ? defaults.memory() : of(memories, set, sets, "memory"),
                        Limits.DEFAULT.output()))
                .toList();
    }

    private <T> T of(List<T> found, int set, int sets, String what) {
        if (found.size() != sets && found.stream().distinct().count() != 1) {
            throw new Mistake(file + ": it gives " + Excerpt.count(found.size(), what + " limit") + " for "
                    + Excerpt.count(sets, "test set") + ". Add limits.time_limit to problem.yaml.");
        }
        return found.get(found.size() == sets ? set : 0);
    }

    /** The samples beside the statement. */
    List<TestSpec.Packaged> samples(Conditions conditions) {
        List<TestSpec.Packaged> samples = new ArrayList<>();
        for (Path input : DataFolder.children(requireNonNull(file.getParent()))) {
            Matcher name = SAMPLE.matcher(FileNames.of(input));
            Path answer = input.resolveSibling(FileNames.of(input).replace("_input.txt", "_output.txt"));
            if (name.matches() && Files.exists(answer)) {
                samples.add(new TestSpec.Packaged(
                        name.group(1), "sample/" + name.group(1), List.of(input), List.of(answer), conditions));
            }
        }
        return samples;
    }
}
