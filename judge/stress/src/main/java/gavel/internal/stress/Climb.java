package gavel.internal.stress;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Follows the extreme inputs that cost the submission the most time, and the most memory. Safe to use from several threads. */
final class Climb {
    /** Measurements are noisy, and a change may pay only with the next one. So a route that is nearly as costly is followed too. */
    private static final double NEARLY = 0.9;

    /** One lucky measurement must not stand for ever. */
    private static final double FADING = 0.99;

    private static final int MOST_STEPS = 1000;

    /** A corner, and the steps that were taken from it. */
    record Route(long corner, List<Long> steps) {}

    /** The costliest route by one measure. */
    private static final class Summit {
        private Route route = new Route(0, List.of());
        private double cost;

        void offer(Route other, double otherCost) {
            if (otherCost > 0 && otherCost >= cost * NEARLY && other.steps().size() < MOST_STEPS) {
                route = other;
            }
            cost = Math.max(cost * FADING, otherCost);
        }
    }

    private final Summit time = new Summit();
    private final Summit memory = new Summit();
    private final Map<Long, Route> tried = new HashMap<>();

    /** One step on from a summit. The one that is nearer to its limit gets three tries in four. */
    synchronized Route next(long index) {
        Route from = (memory.cost > time.cost == (index % 4 != 3) && memory.cost > 0 ? memory : time).route;
        Route route = new Route(
                from.corner(),
                Stream.concat(from.steps().stream(), Stream.of(index)).toList());
        tried.put(index, route);
        return route;
    }

    synchronized void heardOfCorner(long corner, Cost cost) {
        offer(new Route(corner, List.of()), cost);
    }

    synchronized void heardOfStep(long index, Cost cost) {
        offer(requireNonNull(tried.remove(index)), cost);
    }

    private void offer(Route route, Cost cost) {
        time.offer(route, cost.time());
        memory.offer(route, cost.memory());
    }

    /** How near the submission has come to a limit, from 0 to 1. */
    synchronized double height() {
        return Math.max(time.cost, memory.cost);
    }
}
