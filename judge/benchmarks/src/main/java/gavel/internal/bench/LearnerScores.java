package gavel.internal.bench;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.EnumMultiset;
import com.google.common.collect.Multiset;
import gavel.internal.inside.format.DatasetFormat;
import gavel.internal.inside.format.DrawSettings;
import gavel.internal.inside.format.Invalid;
import gavel.internal.inside.format.Observer;
import gavel.internal.inside.shrink.Probes;
import gavel.internal.stress.learn.LearnedFormat;
import gavel.kit.Format;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Scores the format learner on a folder of problems, in two halves: tune on the first, and only report the second. */
final class LearnerScores {
    private static final long SEED = 27;
    private static final long MOST_BYTES = 256 << 10;
    private static final int DRAWS = 20;

    /** Only the lanes of small inputs are drawn from. They are quick, and most inputs of a search come from them. */
    private static final int LANES = 4;

    private enum Score {
        PROBLEMS("problems with two or more inputs of up to 256 KiB"),
        TIED("  read with every count tied"),
        UNTIED("  read with a list that nothing counts"),
        NOTHING("  no layout for all inputs"),
        LAYOUT_FROM_SMALLEST("tied problems whose smallest input gives a layout for all"),
        ACCEPTS_SMALLEST("tied problems whose other inputs give a format that accepts it"),
        DRAWN("inputs drawn from the format of all inputs"),
        VALID("  that keep the rules of the official inputs"),
        DRAWN_FROM_SMALLEST("inputs drawn from the format of the smallest input"),
        VALID_FROM_SMALLEST("  that keep those rules, and the format of all inputs");

        private final String label;

        Score(String label) {
            this.label = label;
        }
    }

    /** A problem with every count tied. Its formats are the classes All, Smallest and Others, with its number. */
    private record TiedProblem(int number, List<byte[]> tidiedInputs) {}

    private final Workspace work;
    private final String folder;
    private final Multiset<Score> scores = EnumMultiset.create(Score.class);
    private final List<TiedProblem> tied = new ArrayList<>();

    private LearnerScores(Workspace work, String folder) {
        this.work = work;
        this.folder = folder;
    }

    static void print(Workspace work, Path archive) throws IOException, InterruptedException {
        List<Path> problems = new ArrayList<>(files(archive, "(problem|gavel)\\.yaml").stream()
                .map(Path::getParent)
                .distinct()
                .toList());
        Collections.shuffle(problems, new Random(SEED));
        int half = problems.size() / 2;
        List<Multiset<Score>> halves = List.of(
                new LearnerScores(work, "first").score(problems.subList(0, half)),
                new LearnerScores(work, "second").score(problems.subList(half, problems.size())));
        System.out.printf("%-64s %12s %12s%n", "learner", "first half", "second half");
        for (Score score : Score.values()) {
            System.out.printf(
                    "%-64s%s%n",
                    score.label,
                    halves.stream().map(it -> "%13d".formatted(it.count(score))).collect(joining()));
        }
    }

    private static List<Path> files(Path folder, String namePattern) throws IOException {
        try (Stream<Path> files = Files.walk(folder.toRealPath())) {
            return files.filter(Files::isRegularFile)
                    .filter(file -> String.valueOf(file.getFileName()).matches(namePattern))
                    .sorted()
                    .toList();
        }
    }

    /** Returns the problem's different inputs, smallest first. Google's archive names its samples X_input.txt. */
    private static List<byte[]> inputs(Path problem) throws IOException {
        Set<ByteBuffer> inputs = new LinkedHashSet<>();
        for (Path file : files(problem, ".*(\\.in|_input\\.txt)")) {
            if (Files.size(file) <= MOST_BYTES) {
                inputs.add(ByteBuffer.wrap(Files.readAllBytes(file)));
            }
        }
        return inputs.stream()
                .map(ByteBuffer::array)
                .sorted(Comparator.comparingInt(input -> input.length))
                .toList();
    }

    private Multiset<Score> score(List<Path> problems) throws IOException, InterruptedException {
        for (Path problem : problems) {
            List<byte[]> inputs = inputs(problem);
            if (inputs.size() > 1) {
                learn(inputs);
            }
        }
        if (!tied.isEmpty()) {
            work.seconds("javac -proc:none -cp '" + System.getProperty("java.class.path") + "' " + folder + "/*.java");
        }
        try (URLClassLoader formats =
                new URLClassLoader(new URL[] {work.path(folder).toUri().toURL()})) {
            tied.forEach(problem -> tryFormats(problem, formats));
        }
        return scores;
    }

    private void learn(List<byte[]> inputs) throws IOException {
        scores.add(Score.PROBLEMS);
        Optional<LearnedFormat> all =
                LearnedFormat.of(inputs).filter(format -> format.misfits().isEmpty());
        if (all.isEmpty() || !all.get().tiesEveryCount()) {
            scores.add(all.isEmpty() ? Score.NOTHING : Score.UNTIED);
            return;
        }
        scores.add(Score.TIED);
        Optional<LearnedFormat> smallest = LearnedFormat.of(inputs.subList(0, 1))
                .filter(format -> format.tiesEveryCount()
                        && inputs.stream()
                                .allMatch(input -> format.tidied(input).isPresent()));
        scores.add(Score.LAYOUT_FROM_SMALLEST, smallest.isPresent() ? 1 : 0);
        int number = tied.size();
        write("All" + number, all);
        write("Smallest" + number, smallest);
        write("Others" + number, LearnedFormat.of(inputs.subList(1, inputs.size())));
        tied.add(new TiedProblem(
                number,
                inputs.stream()
                        .flatMap(input -> all.get().tidied(input).stream())
                        .toList()));
    }

    private void write(String className, Optional<LearnedFormat> format) throws IOException {
        if (format.isPresent()) {
            work.write(folder + "/" + className + ".java", format.get().source(className));
        }
    }

    private void tryFormats(TiedProblem problem, ClassLoader formats) {
        DatasetFormat all = load(formats, "All" + problem.number()).orElseThrow();
        ObservedRules official = new ObservedRules();
        problem.tidiedInputs().forEach(input -> all.read(new ByteArrayInputStream(input), official));
        load(formats, "Others" + problem.number())
                .filter(others -> accepts(others, problem.tidiedInputs().get(0), Observer.NONE))
                .ifPresent(others -> scores.add(Score.ACCEPTS_SMALLEST));
        for (byte[] input : draw(all)) {
            scores.add(Score.DRAWN);
            scores.add(Score.VALID, keeps(all, official, input) ? 1 : 0);
        }
        for (byte[] input : load(formats, "Smallest" + problem.number())
                .map(LearnerScores::draw)
                .orElse(List.of())) {
            scores.add(Score.DRAWN_FROM_SMALLEST);
            scores.add(Score.VALID_FROM_SMALLEST, keeps(all, official, input) ? 1 : 0);
        }
    }

    /** Empty if no format of that name was learned. */
    private static Optional<DatasetFormat> load(ClassLoader formats, String className) {
        try {
            Format format = formats.loadClass(className)
                    .asSubclass(Format.class)
                    .getConstructor()
                    .newInstance();
            return Optional.of(new DatasetFormat(() -> format, ""));
        } catch (ClassNotFoundException e) {
            return Optional.empty();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(className, e);
        }
    }

    private static List<byte[]> draw(DatasetFormat format) {
        Probes probes = new Probes(format, new DrawSettings(""));
        return IntStream.range(0, DRAWS)
                .mapToObj(i -> probes.draw(SEED, i % LANES, i))
                .flatMap(Optional::stream)
                .toList();
    }

    private static boolean keeps(DatasetFormat format, ObservedRules official, byte[] input) {
        ObservedRules drawn = new ObservedRules();
        return accepts(format, input, drawn) && !drawn.breaksAnyOf(official);
    }

    private static boolean accepts(DatasetFormat format, byte[] input, Observer observer) {
        try {
            format.read(new ByteArrayInputStream(input), observer);
            return true;
        } catch (Invalid e) {
            return false;
        }
    }
}
