package gavel.internal.stress.learn;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Finds the plainest shape that fits all examples. It begins with an empty one, reads each example up to where the shape
 * is unfinished, and tries the ways to go on from there, the most promising first.
 */
final class ShapeSearch {
    /** Work is counted and not timed, so that the same examples always give the same shape. */
    static final long MOST_STEPS = 40_000_000;

    private static final int STEPS_OF_A_DRAFT = 100;

    /** After a find, a plainer one is sought for this many steps more than it took. */
    private static final long FURTHER_STEPS = 500_000;

    /** A draft's priority improves by this much for each change of line width that it gets all examples past. */
    private static final double PROGRESS = 0.8;

    private record Entry(ShapeExtensions.Draft draft, double priority, long order) implements Comparable<Entry> {
        @Override
        public int compareTo(Entry other) {
            int byPriority = Double.compare(priority, other.priority);
            return byPriority != 0 ? byPriority : Long.compare(order, other.order);
        }
    }

    private final List<Example> examples;
    private final Optional<String> sentinel;
    private final PriorityQueue<Entry> queue = new PriorityQueue<>();
    private long steps;

    /** Steps spent on shapes with an uncounted part. These fit almost anything, and so are slow to refute. */
    private long looseSteps;

    private long mostSteps;
    private final long mostLooseSteps;
    private Shape.@Nullable Block best;
    private double bestCost = Double.POSITIVE_INFINITY;

    private ShapeSearch(List<Example> examples, long mostSteps) {
        this.mostSteps = mostSteps;
        mostLooseSteps = mostSteps / 8;
        this.examples = examples;
        List<String> last = examples.stream()
                .map(example -> example.width(example.lines() - 1) > 6 ? "" : example.line(example.lines() - 1))
                .distinct()
                .toList();
        sentinel = Optional.of(last.get(0))
                .filter(line ->
                        last.size() == 1 && line.matches("(?i)(0 )*0|(-1 )*-1|-9+|[#*.$]|end|exit|quit|q|stop|done"));
    }

    /** None of the examples is empty. They come smallest first, so that a misfit shows early. */
    static Optional<Shape.Block> of(List<Example> examples, long mostSteps) {
        return new ShapeSearch(examples, mostSteps).run();
    }

    private Optional<Shape.Block> run() {
        queue.add(new Entry(new ShapeExtensions.Draft(new Shape.Block(List.of(), true), 0, 0, false), 0, 0));
        while (!queue.isEmpty() && steps < mostSteps) {
            ShapeExtensions.Draft draft = queue.remove().draft();
            boolean loose = draft.shape().all().anyMatch(Shape::isUncounted);
            if (draft.cost() + (draft.rare() ? ShapeExtensions.RARE : 0) < bestCost
                    && !(loose && looseSteps > mostLooseSteps)) {
                long before = steps;
                develop(draft);
                looseSteps += loose ? steps - before : 0;
            }
        }
        return Optional.ofNullable(best);
    }

    private void develop(ShapeExtensions.Draft draft) {
        ShapeReader stopped = null;
        int changes = Integer.MAX_VALUE;
        for (Example example : examples) {
            ShapeReader reader = new ShapeReader(example, null);
            boolean fits = reader.fits(draft.shape());
            steps += reader.steps() + 10;
            if (!fits && reader.gap() == null) {
                return;
            }
            // The example that has got furthest has the fewest values that are equal by chance.
            stopped = !fits && (stopped == null || reader.at() >= stopped.at()) ? reader : stopped;
            changes = example.changesBefore(reader.at(), Math.min(changes, draft.slots()));
        }
        if (stopped == null) {
            weigh(draft);
            return;
        }
        double progress =
                PROGRESS * Math.min(changes, draft.shape().all(Shape.Line.class).size());
        ShapeExtensions extensions = ShapeExtensions.of(draft, requireNonNull(stopped.gap()), stopped, sentinel);
        steps += extensions.steps();
        if (!draft.rare()) {
            queue.add(new Entry(
                    new ShapeExtensions.Draft(draft.shape(), draft.slots(), draft.cost(), true),
                    draft.cost() + ShapeExtensions.RARE + 1 - progress,
                    steps));
        }
        for (ShapeExtensions.Draft next : extensions.drafts()) {
            steps += STEPS_OF_A_DRAFT;
            if (next.cost() < bestCost) {
                queue.add(new Entry(next, next.cost() - progress, steps));
            }
        }
    }

    private void weigh(ShapeExtensions.Draft draft) {
        ShapePenalty doubts = new ShapePenalty(draft.shape(), examples);
        steps += doubts.steps();
        double cost = draft.cost() + doubts.cost();
        if (cost < bestCost) {
            best = draft.shape();
            bestCost = cost;
            mostSteps = Math.min(mostSteps, 2 * steps + FURTHER_STEPS);
        }
    }
}
