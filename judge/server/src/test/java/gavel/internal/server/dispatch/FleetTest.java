package gavel.internal.server.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Ticker;
import gavel.internal.server.job.Identity;
import gavel.internal.server.job.Messages;
import java.util.List;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FleetTest {
    private static Messages.Pulse pulse(String name, long job) {
        return new Messages.Pulse(new Identity(name, "", new TreeMap<>(), 2), List.of(job));
    }

    @Test
    void aSilentWorkerGoesAndItsJobCountsAsLost() {
        AtomicLong seconds = new AtomicLong();
        Fleet fleet = new Fleet(new Ticker() {
            @Override
            public long read() {
                return TimeUnit.SECONDS.toNanos(seconds.get());
            }
        });
        assertThat(fleet.isUnheardOf(1))
                .as("the workers have had no time to report")
                .isFalse();
        IntStream.range(0, 20).forEach(i -> fleet.pulse(pulse("silent " + i, 1)));
        seconds.set(10);
        fleet.pulse(pulse("alive", 2));
        seconds.set(20);
        assertThat(fleet.members()).map(member -> member.identity().name()).containsExactly("alive");
        assertThat(fleet.slots()).isEqualTo(2);
        assertThat(fleet.isUnheardOf(1)).isTrue();
        assertThat(fleet.isUnheardOf(2)).isFalse();
    }
}
