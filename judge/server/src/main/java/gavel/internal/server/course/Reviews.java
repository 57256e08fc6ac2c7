package gavel.internal.server.course;

import gavel.internal.base.text.Excerpt;
import gavel.internal.base.thread.ThreadPool;
import gavel.internal.grade.Review;
import gavel.internal.grade.Reviewer;
import gavel.internal.grade.mistakes.CommonMistakes;
import gavel.internal.grade.similar.SubmittedCode;
import gavel.internal.judge.Judge;
import gavel.internal.server.store.Account;
import gavel.internal.server.store.FailingInputs;
import gavel.internal.server.store.Judgement;
import gavel.internal.server.store.Submission;
import gavel.internal.submission.Bundle;
import gavel.internal.submission.Intake;
import gavel.internal.submission.Rejected;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Common mistakes and similar work, among the submissions that count. It keeps the last review until one of those changes. */
public final class Reviews {
    /** What a review takes from one student. */
    private record Entry(Account student, String name, Submission submission, String counterexample) {}

    /** A review, with the id of each student's submission by the student's key in the review. */
    public record Reviewed(Review review, Map<String, Long> submissions) {
        public String address(String key) {
            return "/submissions/" + submissions.get(key);
        }
    }

    private final Course course;
    private final Judge judge;
    private List<Object> basis = List.of();
    private @Nullable Reviewed last;

    public Reviews(Course course, Judge judge) {
        this.course = course;
        this.judge = judge;
    }

    /** Reviews a problem. Only one review runs at a time, on the caller's thread, so that it takes at most one core from judging. */
    public synchronized Reviewed of(String problem) {
        Exercise exercise = course.exercise(problem);
        List<Entry> entries = new Marks(course, problem)
                .lines().stream()
                        .flatMap(line -> line
                                .cells()
                                .get(0)
                                .counted()
                                .flatMap(counted ->
                                        course.records().submissions().withId(counted.id()))
                                .stream()
                                .map(submission -> new Entry(
                                        line.student(),
                                        line.row().student().label(),
                                        submission,
                                        counterexample(submission))))
                        .toList();
        List<Object> now = List.of(exercise, entries);
        if (last == null || !now.equals(basis)) {
            last = review(exercise, entries);
            basis = now;
        }
        return last;
    }

    private String counterexample(Submission submission) {
        return course.records()
                .failingInputs()
                .of(submission.job())
                .map(FailingInputs.FailingInput::text)
                .orElse("");
    }

    private Reviewed review(Exercise exercise, List<Entry> entries) {
        Reviewer reviewer = new Reviewer(exercise.suite(), judge, ThreadPool.SERIAL);
        Map<String, Long> submissions = new HashMap<>();
        int stale = 0;
        for (Entry entry : entries) {
            String key = Long.toString(entry.student.id());
            Optional<Judgement> judged = course.records()
                    .judgements()
                    .newest(entry.submission.id())
                    .filter(any -> exercise.pack().hash().equals(entry.submission.basis()));
            stale += judged.isPresent() ? 0 : 1;
            submissions.put(key, entry.submission.id());
            reviewer.add(
                    new CommonMistakes.Member(key, entry.name),
                    Set.of(key),
                    code(entry.submission),
                    judged.map(Judgement::result).orElse(null),
                    entry.counterexample);
        }
        List<String> remarks = stale == 0
                ? List.of()
                : List.of("For " + Excerpt.count(stale, "student")
                        + ", only the code counts here: it has not been judged on the problem as it is now.");
        return new Reviewed(reviewer.finish(List.of(), remarks), submissions);
    }

    private SubmittedCode code(Submission submission) {
        byte[] file = course.records().submissions().file(submission.fileHash()).orElse(new byte[0]);
        try (Bundle bundle = Intake.read(submission.fileName(), file)) {
            return SubmittedCode.of(bundle.files(), course.languages());
        } catch (Rejected e) {
            return SubmittedCode.NONE;
        }
    }
}
