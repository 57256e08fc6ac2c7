package gavel.internal.judge.explain;

import com.google.common.base.CharMatcher;
import com.google.common.base.Suppliers;
import com.google.common.collect.Streams;
import com.google.common.io.ByteSource;
import gavel.internal.base.cache.Key;
import gavel.internal.base.file.Contents;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.FileNames;
import gavel.internal.judge.data.Suite;
import gavel.internal.judge.data.TestCase;
import gavel.internal.judge.data.TestSet;
import gavel.internal.judge.given.GivenFiles;
import gavel.internal.judge.result.Cause;
import gavel.internal.judge.result.Obstacle;
import gavel.internal.judge.result.Result;
import gavel.internal.judge.result.TestResult;
import gavel.internal.language.Language;
import gavel.internal.language.Languages;
import gavel.internal.problem.Assignment;
import gavel.internal.problem.Dataset;
import gavel.internal.problem.UnitTests;
import gavel.internal.program.Crash;
import gavel.internal.run.Verdict;
import gavel.internal.submission.Bundle;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the {@link Obstacle}s that one submission's failures point to. */
public final class Obstacles {
    private static final int MOST = 200;
    private static final int LONGEST_READ = 1 << 18;
    private static final int SAMPLE = 1 << 16;
    private static final int LONGEST_NAME = 200;
    private static final int LONGEST_DETAIL = 110;
    private static final String PATH = "[\\w./\\\\:-]{1,200}\\.[A-Za-z]{2,5}";
    private static final Pattern FILE = Pattern.compile(PATH);
    private static final Pattern QUOTED_FILE = Pattern.compile("[\"'](" + PATH + ")[\"']");

    private final Suite suite;
    private final List<Language> languages;
    private final Map<String, ByteSource> included = new TreeMap<>();
    private final Set<String> present = new HashSet<>();
    private final Supplier<List<String>> namedInCode;
    private final Supplier<Boolean> hasWideData;

    private Obstacles(Suite suite, Bundle submission) {
        this.suite = suite;
        Languages all = suite.programs().toolchains().languages();
        languages = submission.files().keySet().stream()
                .flatMap(path -> all.of(path).stream())
                .distinct()
                .toList();
        languages.forEach(
                language -> included.putAll(suite.programs().teacherFiles().included(language.id())));
        Assignment assignment = suite.problem().rules().assignment();
        Stream.of(submission.files(), included, GivenFiles.named(assignment.data()))
                .forEach(files -> files.keySet().forEach(path -> present.add(FileNames.last(path))));
        Stream.of(assignment.inputFile(), assignment.outputFile())
                .filter(Objects::nonNull)
                .forEach(present::add);
        hasWideData = Suppliers.memoize(
                () -> !GivenFiles.named(assignment.data()).values().stream().allMatch(Obstacles::isAscii));
        namedInCode = Suppliers.memoize(() -> Stream.of(included, submission.files())
                .flatMap(files -> files.entrySet().stream())
                .filter(file -> all.isOwnOfAny(file.getKey()))
                .limit(MOST)
                .flatMap(file -> QUOTED_FILE
                        .matcher(Contents.text(file.getValue(), LONGEST_READ))
                        .results())
                .map(found -> found.group(1))
                .toList());
    }

    /** Whether the result could have obstacles, so that the submission's files are worth reading again. */
    public static boolean couldBeIn(Result result) {
        return result.verdict() != Verdict.AC && result.givesMark();
    }

    public static Result addedTo(Result result, Suite suite, Bundle submission) {
        return result.withObstacles(Streams.concat(
                        new Obstacles(suite, submission).of(result).stream(),
                        noPass(result).stream(),
                        suite.problem().authoring().reference() == null ? unproven(result) : Stream.empty())
                .toList());
    }

    private static Stream<Obstacle> unproven(Result result) {
        return result.datasets().stream()
                .flatMap(set -> set.tests().stream()
                        .filter(test -> !test.accepted())
                        .map(test -> new Obstacle(
                                set.name() + "/" + test.name(),
                                Obstacle.Kind.UNPROVEN,
                                test.verdict() == Verdict.WA
                                        ? Key.of(
                                                        test.message(),
                                                        test.diagnosis().printed())
                                                .substring(0, 12)
                                        : isLimited(test) ? test.verdict().name() : "")))
                .limit(MOST);
    }

    /** Unit tests were not written for limits, so the usual ones may be too tight. */
    private static boolean isLimited(TestResult test) {
        return test.unit() != null && (test.verdict() == Verdict.TLE || test.verdict() == Verdict.MLE);
    }

    private static Optional<Obstacle> noPass(Result result) {
        if (result.isUnbuilt()) {
            return Optional.of(noPass("", Verdict.CE, result.message()));
        }
        if (result.score().signum() > 0
                || result.datasets().stream()
                        .flatMap(set -> set.tests().stream())
                        .anyMatch(TestResult::accepted)) {
            return Optional.empty();
        }
        return result.datasets().stream()
                .flatMap(set -> set.tests().stream()
                        .map(test -> noPass(set.name() + "/" + test.name(), test.verdict(), test.message())))
                .findFirst();
    }

    private static Obstacle noPass(String place, Verdict verdict, String message) {
        return new Obstacle(place, Obstacle.Kind.NO_PASS, verdict.name(), Excerpt.line(message, LONGEST_DETAIL));
    }

    private List<Obstacle> of(Result result) {
        if (result.isUnbuilt()) {
            return inMessages("", result.message()).stream().toList();
        }
        List<Obstacle> found = new ArrayList<>();
        for (TestSet set : suite.datasets()) {
            List<TestResult> tests = result.datasets().stream()
                    .filter(judged -> judged.name().equals(set.dataset().name()))
                    .flatMap(judged -> judged.tests().stream())
                    .toList();
            for (int i = 0; i < tests.size() && found.size() < MOST; i++) {
                if (!tests.get(i).accepted()) {
                    of(set.dataset(), set.tests().get(i), tests.get(i)).ifPresent(found::add);
                }
            }
        }
        return found;
    }

    private Optional<Obstacle> of(Dataset dataset, TestCase test, TestResult result) {
        String place = dataset.name() + "/" + result.name();
        if (result.unit() != null && result.unit().mismatch()) {
            return Optional.of(
                    new Obstacle(place, Obstacle.Kind.MISMATCH, Excerpt.line(result.message(), LONGEST_NAME)));
        }
        Cause cause = result.diagnosis().cause();
        if ((cause == Cause.CODE_PAGE && dataset.hidden()) || cause == Cause.REFUSED) {
            return Optional.of(
                    new Obstacle(place, cause == Cause.REFUSED ? Obstacle.Kind.REFUSED : Obstacle.Kind.GARBLED, ""));
        }
        return notFound(place, result.errors())
                .or(() -> result.verdict() == Verdict.RTE ? inMessages(place, result.message()) : Optional.empty())
                .or(() -> absentFile(test)
                        .filter(any -> !takesFiles(dataset))
                        .map(name -> new Obstacle(place, Obstacle.Kind.NOT_FOUND, name)))
                .or(() -> Optional.of(new Obstacle(place, Obstacle.Kind.ENCODING, ""))
                        .filter(any -> !isAscii(test.input().content())
                                || !isAscii(test.answer().content())
                                || hasWideData.get()));
    }

    /** Such a dataset's submissions hold much code that its tests never run. */
    private boolean takesFiles(Dataset dataset) {
        UnitTests tests = suite.problem().rules().assignment().units().get(dataset.name());
        return tests != null && tests.takesFiles();
    }

    private static boolean isAscii(ByteSource file) {
        return CharMatcher.inRange('\1', '\177').matchesAllOf(Contents.text(file, SAMPLE));
    }

    private Optional<Obstacle> inMessages(String place, String messages) {
        return notFound(place, messages)
                .or(() -> included.keySet().stream()
                        .map(FileNames::last)
                        .filter(name -> messages.contains(name + ":"))
                        .findFirst()
                        .map(name ->
                                new Obstacle(place, Obstacle.Kind.TEACHERS_SOURCE, name, lineAbout(name, messages))));
    }

    /** The first line that names a line of this file, or else the messages' start. */
    private static String lineAbout(String file, String messages) {
        Pattern place = Pattern.compile(Pattern.quote(file) + ":\\d");
        return Excerpt.line(
                messages.lines().filter(place.asPredicate()).findFirst().orElse(messages), LONGEST_DETAIL);
    }

    private Optional<Obstacle> notFound(String place, String messages) {
        return languages.stream()
                .flatMap(language -> language.notFound(messages).stream())
                .findFirst()
                .map(name -> new Obstacle(
                        place, Obstacle.Kind.NOT_FOUND, Excerpt.line(Crash.withoutFolders(name), LONGEST_NAME)));
    }

    /** A program that cannot open a file may say nothing of it. So any file counts that the code or the test names, and that is not there. */
    private Optional<String> absentFile(TestCase test) {
        Set<String> brought = suite.programs().teacherFiles().namesBroughtBy(test.spec());
        Stream<String> namedByTest = Stream.concat(
                        test.spec().conditions().args().stream(),
                        Contents.text(test.input().content(), LONGEST_NAME)
                                .lines()
                                .limit(1))
                .filter(FILE.asMatchPredicate());
        return Stream.concat(namedByTest, namedInCode.get().stream())
                .filter(path -> !present.contains(FileNames.last(path)) && !brought.contains(FileNames.last(path)))
                .findFirst();
    }
}
