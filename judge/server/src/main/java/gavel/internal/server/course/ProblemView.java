package gavel.internal.server.course;

import gavel.internal.problem.Dataset;
import gavel.internal.server.store.Schedule;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A problem as it stands for one viewer.
 *
 * @param whole whether the viewer may see its hidden datasets
 * @param best the viewer's best score on what they may see, if they have one
 */
public record ProblemView(
        Exercise exercise,
        Schedule schedule,
        State state,
        boolean whole,
        @Nullable BigDecimal best) {
    public enum State {
        UPCOMING,
        OPEN,
        CLOSED;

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

    public boolean shows(Dataset dataset) {
        return whole || !dataset.hidden();
    }

    /** The datasets whose verdicts the viewer does not get. */
    public List<Dataset> withheld() {
        return exercise.datasets().stream().filter(dataset -> !shows(dataset)).toList();
    }

    /** The points of all the others. */
    public BigDecimal points() {
        return exercise.datasets().stream()
                .filter(this::shows)
                .map(Dataset::points)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
