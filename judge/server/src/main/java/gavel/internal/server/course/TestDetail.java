package gavel.internal.server.course;

import gavel.internal.base.text.Excerpt;
import gavel.internal.judge.data.TestCase;
import gavel.internal.judge.data.TestFile;
import gavel.internal.judge.result.TestResult;
import gavel.internal.server.store.Judgement;
import gavel.internal.server.store.Submission;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One test of a submission's newest result with its files, for the teacher and assistants.
 *
 * @param files null if the problem has changed since, or is not served
 */
public record TestDetail(
        Submission submission,
        String dataset,
        TestResult result,
        @Nullable TestCase files) {
    private static final int SHOWN = 20_000;

    public static TestDetail of(Course course, Submission submission, String dataset, String name) {
        Optional<Judgement> judgement = course.records().judgements().newest(submission.id());
        TestResult result = judgement.stream()
                .flatMap(it -> it.result().all())
                .filter(set -> set.name().equals(dataset))
                .flatMap(set -> set.tests().stream())
                .filter(test -> test.name().equals(name) && test.unit() == null)
                .findFirst()
                .orElseThrow(() -> Refusal.Kind.MISSING.because(
                        "Submission " + submission.id() + " was run on no such test with an input."));
        TestCase files = Optional.ofNullable(submission.basis()).flatMap(course::withPack).stream()
                .flatMap(exercise -> exercise.suite().all().stream())
                .filter(set -> set.dataset().name().equals(dataset))
                .flatMap(set -> set.tests().stream())
                .filter(test -> test.name().equals(name))
                .findFirst()
                .orElse(null);
        return new TestDetail(submission, dataset, result, files);
    }

    /** Returns the test's input, or its answer if {@code input} is false. */
    public TestFile file(boolean input) {
        if (files == null) {
            throw Refusal.Kind.CONFLICT.because("The problem has changed since this was judged. Rejudge it.");
        }
        return input ? files.input() : files.answer();
    }

    public String start(boolean input) {
        return Excerpt.of(file(input).content(), SHOWN);
    }

    public List<String> arguments() {
        return files == null ? List.of() : files.spec().conditions().args();
    }
}
