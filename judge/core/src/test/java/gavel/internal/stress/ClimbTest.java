package gavel.internal.stress;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ClimbTest {
    @Test
    void itLeavesTheCostliestCornerAndKeepsOnlyTheStepsThatPay() {
        Climb climb = new Climb();
        climb.heardOfCorner(0, new Cost(0.1, 0));
        climb.heardOfCorner(1, new Cost(0.2, 0));

        for (long step = 0; step < 6; step++) {
            long paying = climb.next(step).steps().stream()
                    .filter(taken -> taken % 2 == 1)
                    .count();
            climb.heardOfStep(step, new Cost(step % 2 == 1 ? 0.2 + 0.1 * (double) paying : 0.05, 0));
        }

        assertThat(climb.next(6)).isEqualTo(new Climb.Route(1, List.of(1L, 3L, 5L, 6L)));
    }

    @Test
    void theLimitThatIsNearerGetsMostTries() {
        Climb climb = new Climb();
        climb.heardOfCorner(0, new Cost(0.2, 0.1));
        climb.heardOfCorner(1, new Cost(0.1, 0.6));

        assertThat(LongStream.range(0, 4).map(step -> climb.next(step).corner()))
                .containsExactly(1L, 1L, 1L, 0L);
    }

    @Test
    void aFindInTheFixedOrderWaitsForNoClimb() {
        LaneScheduler schedule = new LaneScheduler(
                List.of(new Lane(1, 1, Duration.ofSeconds(1), 0, false), new Lane(1, 1, Duration.ZERO, 0, true)),
                false,
                100);
        assertThat(schedule.take().orElseThrow().lane()).isEqualTo(1);

        schedule.found(schedule.rank(0, 3));

        assertThat(Stream.generate(schedule::take)
                        .takeWhile(Optional::isPresent)
                        .map(batch -> batch.orElseThrow().lane()))
                .containsExactly(0, 0, 0);
    }
}
