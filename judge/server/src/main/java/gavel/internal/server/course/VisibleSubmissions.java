package gavel.internal.server.course;

import static java.util.Objects.requireNonNull;

import gavel.internal.base.unit.Size;
import gavel.internal.grade.SourceTexts;
import gavel.internal.judge.feedback.Disclosure;
import gavel.internal.judge.result.Result;
import gavel.internal.run.Verdict;
import gavel.internal.server.store.Account;
import gavel.internal.server.store.CourseStore;
import gavel.internal.server.store.FailingInputs;
import gavel.internal.server.store.Judgement;
import gavel.internal.server.store.Schedule;
import gavel.internal.server.store.Slice;
import gavel.internal.server.store.Submission;
import gavel.internal.server.store.VerdictAndScore;
import gavel.internal.submission.Bundle;
import gavel.internal.submission.Intake;
import gavel.internal.submission.Rejected;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** All that a viewer learns of submissions comes from here, with what they may not see taken out. */
public final class VisibleSubmissions {
    private static final Size LARGEST_PREVIEW = Size.mib(16);

    private final Course course;
    private final CourseStore records;
    private final Viewer viewer;
    private final Map<String, Optional<ProblemView>> views = new HashMap<>();

    public VisibleSubmissions(Course course, Viewer viewer) {
        this.course = course;
        this.viewer = viewer;
        records = course.records();
    }

    /** Returns a submission. To a student, another's is reported as missing. */
    public Submission submission(long id) {
        Account student = viewer.student();
        return records.submissions()
                .withId(id)
                .filter(found -> viewer.isStaff() || (student != null && Objects.equals(found.student(), student.id())))
                .orElseThrow(() -> Refusal.Kind.MISSING.because("You have no submission " + id + "."));
    }

    /** Lists submissions. A student gets only their own, and cannot filter by verdict, which would tell a hidden one. */
    public Slice<SubmissionView> list(Submission.Filter filter, Slice.Request page) {
        Submission.Filter allowed = viewer.isStaff()
                ? filter
                : new Submission.Filter(requireNonNull(viewer.student()).id(), filter.problem(), null, null);
        return seen(records.submissions().list(allowed, page));
    }

    public Slice<SubmissionView> seen(Slice<Submission> found) {
        return found.map(this::seen);
    }

    public SubmissionView seen(Submission it) {
        VerdictAndScore grade = !isDone(it) ? null : isWhole(it) ? it.whole() : it.open();
        return new SubmissionView(
                it.id(),
                it.student(),
                it.author(),
                it.sender(),
                it.problem(),
                it.fileName(),
                it.submitted(),
                isDone(it) ? Submission.Status.DONE : it.status(),
                grade,
                it.student() == null ? null : scheduleOf(it).lateness(it.submitted()),
                grade != null && grade.verdict() == Verdict.JE ? it.cancelled() : null,
                view(it).orElse(null));
    }

    private Schedule scheduleOf(Submission it) {
        return viewer.student() != null && view(it).isPresent()
                ? view(it).orElseThrow().schedule()
                : records.schedules().of(it.problem(), it.student());
    }

    /** A student sees a submission as done before its hidden datasets are, because the wait would give a time-out away. */
    private boolean isDone(Submission it) {
        return it.isDone() || (it.hasOpenPart() && !isWhole(it));
    }

    /** Returns the newest result with its origin. It is empty for a student, and while a newer result is on its way. */
    public Optional<Judgement> judgement(Submission it) {
        return viewer.isStaff() && isDone(it) ? records.judgements().newest(it.id()) : Optional.empty();
    }

    /** Returns what a student may see of the newest result. */
    private Optional<Result> disclosed(Submission it) {
        if (viewer.isStaff() || !isDone(it)) {
            return Optional.empty();
        }
        return records.judgements()
                .openPart(it.id())
                .filter(part -> !isWhole(it))
                .or(() -> records.judgements().newest(it.id()).map(Judgement::result))
                .map(result -> view(it).map(view -> view.exercise().disclose(result, view.whole()))
                        .orElseGet(() -> Disclosure.STRICTEST.of(result)));
    }

    /** Keeps those of the verdicts so far, by dataset, that the viewer may see. */
    public Map<String, Verdict> progress(Submission it, Map<String, Verdict> verdicts) {
        Map<String, Verdict> shown = new LinkedHashMap<>();
        view(it).filter(view -> !isDone(it))
                .ifPresent(view -> view.exercise().datasets().stream()
                        .filter(dataset -> view.shows(dataset) && verdicts.containsKey(dataset.name()))
                        .forEach(dataset -> shown.put(dataset.name(), verdicts.get(dataset.name()))));
        return shown;
    }

    /** Returns the result as the viewer may see it, if there is one yet. */
    public Optional<Result> result(Submission it) {
        return judgement(it).map(Judgement::result).or(() -> disclosed(it));
    }

    /** Whether a small failing input may be asked for, and shown. */
    public boolean allowsExample(Submission it, Result result) {
        return view(it).filter(view -> view.policy().examples())
                .filter(view -> result.datasets().stream()
                        .filter(set -> set.verdict() == Verdict.WA || set.verdict() == Verdict.RTE)
                        .anyMatch(set -> view.exercise().datasets().stream()
                                .anyMatch(dataset ->
                                        dataset.name().equals(set.name()) && dataset.hasInputs() && !dataset.hidden())))
                .isPresent();
    }

    /** Returns the failing input that was asked for, if the viewer may see it. */
    public Optional<FailingInputs.FailingInput> failingInput(Submission it, Result result) {
        return allowsExample(it, result) ? records.failingInputs().of(it.job()) : Optional.empty();
    }

    public byte[] file(Submission it) {
        return records.submissions().file(it.fileHash()).orElseThrow();
    }

    /** Returns the submission's sources by path, or none if they cannot be shown. */
    public Map<String, String> sources(Submission it) {
        return opened(it, bundle -> SourceTexts.of(bundle, course.languages())).orElse(Map.of());
    }

    public SourceFiles editable(Submission it) {
        return opened(it, bundle -> SourceFiles.of(bundle.files(), course.languages()))
                .orElse(SourceFiles.NONE);
    }

    private <T> Optional<T> opened(Submission it, Function<Bundle, T> reading) {
        try (Bundle bundle = Intake.read(it.fileName(), file(it), LARGEST_PREVIEW)) {
            return Optional.of(reading.apply(bundle));
        } catch (Rejected e) {
            return Optional.empty();
        }
    }

    private boolean isWhole(Submission it) {
        return viewer.isStaff() || view(it).map(ProblemView::whole).orElse(false);
    }

    private Optional<ProblemView> view(Submission it) {
        return views.computeIfAbsent(
                it.problem(), name -> course.find(name).map(exercise -> course.view(viewer, exercise, Instant.now())));
    }
}
