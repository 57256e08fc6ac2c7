package gavel.internal.stress;

import static java.util.stream.Collectors.toMap;

import com.google.common.base.Suppliers;
import gavel.internal.base.file.Contents;
import gavel.internal.judge.data.Suite;
import gavel.internal.judge.data.TestCase;
import gavel.internal.judge.data.TestFile;
import gavel.internal.judge.tools.ProblemPrograms;
import gavel.internal.stress.learn.LearnedFormat;
import gavel.internal.stress.learn.Misfit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Learns the input format of a problem that has none, once, from its tests. Safe to use from several threads. */
public final class Learning {
    /** Starts the note for when there is no guess. */
    static final String NOTHING = "No input format could be learned from the examples";

    private final ProblemPrograms programs;
    private final Supplier<Map<TestFile, String>> names;
    private final Supplier<List<TestFile>> tests;
    private final Supplier<Optional<Guess>> guess;

    /** The tests' inputs, with their names, are asked for when they are first needed. */
    public Learning(ProblemPrograms programs, Supplier<Map<TestFile, String>> inputs) {
        this.programs = programs;
        names = Suppliers.memoize(inputs::get);
        tests = Suppliers.memoize(() -> names.get().keySet().stream()
                .collect(toMap(TestFile::hash, file -> file, (first, second) -> first, LinkedHashMap::new))
                .values()
                .stream()
                .sorted(Comparator.comparingLong(TestFile::size))
                .toList());
        guess = Suppliers.memoize(() -> with(List.of()));
    }

    /** From those tests of a suite that give a program nothing but their input. */
    public static Learning of(Suite suite) {
        return new Learning(
                suite.programs(),
                () -> suite.withInputs().all().stream()
                        .flatMap(set -> set.tests().stream())
                        .filter(test -> test.spec().conditions().isPlain())
                        .collect(toMap(TestCase::input, TestCase::name, (first, second) -> first, LinkedHashMap::new)));
    }

    /** Smallest first, and each only once. */
    List<TestFile> tests() {
        return tests.get();
    }

    /** The same without those that do not fit the guess. */
    List<TestFile> fittingTests() {
        List<Misfit> misfits = guess().map(it -> it.format().misfits()).orElse(List.of());
        return IntStream.range(0, tests().size())
                .filter(i -> misfits.stream().noneMatch(misfit -> misfit.index() == i))
                .mapToObj(tests()::get)
                .toList();
    }

    /** A sentence for each example that a format was not learned from. The first {@code own} examples are tests. */
    public List<String> leftOut(LearnedFormat format, int own) {
        return format.misfits().stream()
                .map(misfit -> (misfit.index() < own
                                ? "The test " + names.get().get(tests().get(misfit.index()))
                                : "A generated input")
                        + " " + misfit.cause().words() + ", so the format was learned without it. Check that input.")
                .distinct()
                .toList();
    }

    /** The smallest tests, as many as are learned from. */
    public List<byte[]> examples() {
        List<byte[]> examples = new ArrayList<>();
        long left = LearnedFormat.MOST_BYTES.bytes();
        for (TestFile test : tests()) {
            left -= test.size();
            if (left >= 0) {
                examples.add(Contents.read(test.content()));
            }
        }
        return examples;
    }

    /** Whether inputs can be drawn, from the problem's own format or a learned one. */
    public boolean canDraw() {
        return programs.format().isPresent() || guess().isPresent();
    }

    Optional<Guess> guess() {
        return guess.get();
    }

    /** From these examples too. */
    Optional<Guess> with(List<byte[]> more) {
        List<byte[]> own = examples();
        List<byte[]> examples = Stream.concat(own.stream(), more.stream()).toList();
        long largest =
                examples.stream().mapToLong(example -> example.length).max().orElse(0);
        return LearnedFormat.of(examples)
                .flatMap(format -> programs.learnedFormat(format::source)
                        .map(tool -> new Guess(
                                format,
                                tool,
                                examples.size() - format.misfits().size(),
                                largest,
                                leftOut(format, own.size()))));
    }
}
