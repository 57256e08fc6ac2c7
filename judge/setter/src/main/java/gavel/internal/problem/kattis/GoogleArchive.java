package gavel.internal.problem.kattis;

import static java.util.Objects.requireNonNull;

import gavel.internal.base.fault.UserError;
import gavel.internal.base.file.UserFiles;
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
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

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
        text = UserFiles.text(file, Size.mib(16))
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

    /** Returns the time limit of each test set. The statement gives a limit once for all, or once for each. */
    List<Duration> times(int sets) {
        List<Duration> times = TIME.matcher(text).results().map(this::time).toList();
        return each(times, sets)
                .orElseThrow(() ->
                        new UserError(miscount(times, sets, "time") + ". Add limits.time_limit to problem.yaml."));
    }

    private Duration time(MatchResult found) {
        Duration time = Seconds.of(Double.parseDouble(found.group(1)));
        try {
            if (found.group(2) != null) {
                throw new IllegalArgumentException("a time limit for each case within a file is not supported.");
            }
            return Limits.checkedTime(time);
        } catch (IllegalArgumentException e) {
            throw new UserError(file + ": " + e.getMessage() + " Add limits.time_limit to problem.yaml.");
        }
    }

    /**
     * Returns the memory limit of each test set. Where it is not clear which set has which limit, all get the largest.
     */
    List<Size> memories(int sets, Size usual, Consumer<String> warnings) {
        List<Size> memories = MEMORY.matcher(text)
                .results()
                .map(found -> Size.mib(
                        Long.parseLong(found.group(1)) * (found.group(2).equalsIgnoreCase("G") ? 1024 : 1)))
                .toList();
        return each(memories.isEmpty() ? List.of(usual) : memories, sets).orElseGet(() -> {
            Size largest = Collections.max(memories, Comparator.comparingLong(Size::bytes));
            warnings.accept(miscount(memories, sets, "memory") + ", so all get the largest, " + largest
                    + ", unless you give --memory-limit.");
            return Collections.nCopies(sets, largest);
        });
    }

    private static <T> Optional<List<T>> each(List<T> found, int sets) {
        return found.size() == sets
                ? Optional.of(found)
                : found.stream().distinct().count() == 1
                        ? Optional.of(Collections.nCopies(sets, found.get(0)))
                        : Optional.empty();
    }

    private String miscount(List<?> found, int sets, String what) {
        return file + ": it gives " + Excerpt.count(found.size(), what + " limit") + " for "
                + Excerpt.count(sets, "test set");
    }

    /** The samples beside the statement. */
    List<TestSpec.Packaged> samples(Conditions conditions) {
        List<TestSpec.Packaged> samples = new ArrayList<>();
        for (Path input : PackageFolder.list(requireNonNull(file.getParent()))) {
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
