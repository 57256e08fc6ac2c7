package gavel.internal.server.course;

import static java.util.Objects.requireNonNull;

import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.Spelling;
import gavel.internal.grade.marks.LatePolicy;
import gavel.internal.language.Languages;
import gavel.internal.server.store.Account;
import gavel.internal.server.store.CourseStore;
import gavel.internal.server.store.Migrations;
import gavel.internal.server.store.Policy;
import gavel.internal.server.store.Schedule;
import gavel.internal.server.store.StudentAttempts;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** The problems on offer, and what has been stored about them. */
public record Course(CourseStore records, List<Exercise> exercises, Languages languages, ZoneId zone) {
    public Course {
        exercises = new CopyOnWriteArrayList<>(exercises);
    }

    public Optional<Exercise> find(String name) {
        return exercises.stream()
                .filter(exercise -> exercise.name().equals(name))
                .findFirst();
    }

    public Optional<Exercise> withPack(String hash) {
        return exercises.stream()
                .filter(exercise -> exercise.pack().hash().equals(hash))
                .findFirst();
    }

    /** Serves a problem, in place of any of the same name. */
    public void serve(Exercise exercise) {
        Migrations.renewHash(
                records.database(), exercise.name(), exercise.pack().hash(), exercise::couldHaveGiven);
        records.judgements().hide(exercise.name(), exercise.hidden(), exercise::openGrade);
        int place = names().indexOf(exercise.name());
        if (place < 0) {
            exercises.add(exercise);
        } else {
            exercises.set(place, exercise);
        }
        records.jobs().unpark();
    }

    /** Stops serving a problem. Its submissions are kept. */
    void withdraw(String name) {
        exercises.removeIf(exercise -> exercise.name().equals(name));
    }

    public Exercise exercise(String name) {
        return find(name)
                .orElseThrow(() -> Refusal.Kind.MISSING.because("There is no problem \"" + Excerpt.line(name, 80)
                        + "\". " + Spelling.hint(Excerpt.line(name, 80), names())));
    }

    /** Returns the problem of this name, or all problems for null and for the whole course. */
    public List<Exercise> chosen(@Nullable String name) {
        return name == null || name.equals(Marks.WHOLE_COURSE) ? List.copyOf(exercises) : List.of(exercise(name));
    }

    public List<String> names() {
        return exercises.stream().map(Exercise::name).toList();
    }

    public Account student(long id) {
        return records.accounts()
                .withId(id)
                .orElseThrow(() -> Refusal.Kind.MISSING.because("There is no student number " + id
                        + ". That number is Gavel's own, from the list of students, and not the roster's id."));
    }

    public List<ProblemView> views(Viewer viewer) {
        return exercises.stream()
                .map(exercise -> view(viewer, exercise, Instant.now()))
                .toList();
    }

    public ProblemView view(Viewer viewer, Exercise exercise, Instant now) {
        Optional<Long> student = Optional.ofNullable(viewer.student()).map(Account::id);
        Schedule schedule = records.schedules().of(exercise.name(), student.orElse(null));
        boolean whole = viewer.isStaff() || schedule.revealed();
        Optional<StudentAttempts> effort = student.flatMap(
                id -> records.standings().efforts(exercise.name(), id).stream().findFirst());
        return new ProblemView(
                exercise,
                schedule,
                ProblemView.State.of(schedule, now),
                whole,
                effort.flatMap(own -> own.earned(whole)).orElse(null),
                effort.filter(own -> own.isOutdated(exercise.pack().hash())).isPresent(),
                student.flatMap(id -> records.marks().of(exercise.name(), id)).orElse(null));
    }

    /** Returns the problem as the viewer sees it, but refuses a student until it opens. */
    public ProblemView readable(Viewer viewer, String name, Instant now) {
        ProblemView view = view(viewer, exercise(name), now);
        if (view.state() == ProblemView.State.UPCOMING && !viewer.isStaff()) {
            throw Refusal.Kind.FORBIDDEN.because(view.title() + " opens on "
                    + when(requireNonNull(view.schedule().opens())) + ".");
        }
        return view;
    }

    public void schedule(String problem, @Nullable Instant opens, @Nullable Instant closes) {
        if (opens != null && closes != null && !opens.isBefore(closes)) {
            throw Refusal.Kind.MALFORMED.because("It would close on " + when(closes)
                    + ", which is not after it opens on " + when(opens) + ". Change one of the two.");
        }
        records.schedules().set(exercise(problem).name(), opens, closes);
    }

    public void setPolicy(String problem, Policy policy) {
        LatePolicy unused = LatePolicy.parse(policy.latePenalty(), null);
        Instant closes = records.schedules().of(exercise(problem).name(), null).closes();
        Instant until = policy.lateUntil();
        if (until != null && (policy.latePenalty() == null || closes == null || !until.isAfter(closes))) {
            throw Refusal.Kind.MALFORMED.because(
                    "An end for late work needs a late penalty, which may be 0%, and must come after the closing time.");
        }
        if (Objects.equals(policy.attempts(), 0L)) {
            throw Refusal.Kind.MALFORMED.because("Allow at least 1 attempt, or leave the number out for no limit.");
        }
        records.schedules().set(problem, policy);
    }

    /** Gives a student an extension, or takes it back if {@code until} is null. */
    public void extend(String problem, long student, @Nullable Instant until) {
        Instant closes = records.schedules().of(exercise(problem).name(), null).closes();
        if (until != null && (closes == null || !until.isAfter(closes))) {
            throw Refusal.Kind.MALFORMED.because(
                    closes == null
                            ? problem + " never closes, so there is nothing to extend. Give it a closing time first."
                            : "An extension must end after " + problem + " closes for everyone, on " + when(closes)
                                    + ".");
        }
        records.schedules().extend(problem, student(student).id(), until);
    }

    public void reveal(String problem, boolean revealed) {
        records.schedules().reveal(exercise(problem).name(), revealed);
    }

    /** Formats a time in the course's time zone, with the zone's name. */
    public String when(Instant time) {
        return DateTimeFormatter.ofPattern("d MMM yyyy, HH:mm z", Locale.ENGLISH)
                .format(time.atZone(zone));
    }
}
