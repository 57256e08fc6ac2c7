package gavel.internal.server.course;

import com.fasterxml.jackson.annotation.JsonValue;
import gavel.internal.problem.Dataset;
import gavel.internal.server.store.HandMarks;
import gavel.internal.server.store.Policy;
import gavel.internal.server.store.Schedule;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A problem as it stands for one viewer.
 *
 * @param whole whether the viewer may see its hidden datasets
 * @param best what the submission that counts has earned on what the viewer may see, if it has been judged
 * @param outdated whether that may rest on an earlier version of the problem
 * @param byHand the viewer's mark or comment, if they were given one
 */
public record ProblemView(
        Exercise exercise,
        Schedule schedule,
        State state,
        boolean whole,
        @Nullable BigDecimal best,
        boolean outdated,
        HandMarks.@Nullable HandMark byHand) {
    public enum State {
        UPCOMING,
        OPEN,
        /** Closed, but it still takes work. */
        LATE,
        CLOSED;

        static State of(Schedule schedule, Instant now) {
            if (schedule.isUpcoming(now)) {
                return UPCOMING;
            }
            return schedule.takesLateWork(now) ? LATE : schedule.isClosed(now) ? CLOSED : OPEN;
        }

        @JsonValue
        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public String name() {
        return exercise.name();
    }

    public String title() {
        return exercise.problem().title();
    }

    public Policy policy() {
        return schedule.policy();
    }

    /** Returns the score that was given by hand. It is for the whole problem, with its hidden datasets. */
    public Optional<BigDecimal> scoreByHand() {
        return Optional.ofNullable(byHand).map(HandMarks.HandMark::score);
    }

    public boolean shows(Dataset dataset) {
        return whole || !dataset.hidden();
    }

    /** Returns the datasets whose verdicts the viewer does not get. */
    public List<Dataset> withheld() {
        return exercise.datasets().stream().filter(dataset -> !shows(dataset)).toList();
    }

    /** Returns the points of the datasets whose verdicts the viewer gets. */
    public BigDecimal points() {
        return exercise.datasets().stream()
                .filter(this::shows)
                .map(Dataset::points)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
