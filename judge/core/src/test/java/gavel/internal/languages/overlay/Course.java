package gavel.internal.languages.overlay;

import gavel.internal.Fixtures;
import gavel.internal.judge.result.Result;
import gavel.internal.judge.result.TestResult;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** A teacher's project in a folder, and work that is judged on it. */
final class Course {
    final Path project;
    private final Path folder;
    private int handIns;

    Course(Path folder, String... pathsAndTexts) {
        this.folder = folder;
        project = Fixtures.write(folder.resolve("lab"), pathsAndTexts);
    }

    Result judge(String... pathsAndTexts) {
        return Fixtures.judge(
                Fixtures.ENGINE,
                Fixtures.problem(project),
                Fixtures.write(folder.resolve("work" + ++handIns), pathsAndTexts));
    }

    static List<TestResult> tests(Result result) {
        return result.datasets().stream().flatMap(set -> set.tests().stream()).toList();
    }

    /** Such as {@code AC WA AC}, with {@code held} after them if the mark is. */
    static String verdicts(Result result) {
        return tests(result).stream().map(test -> test.verdict().name()).collect(Collectors.joining(" "))
                + (result.held().isEmpty() ? "" : " held");
    }
}
