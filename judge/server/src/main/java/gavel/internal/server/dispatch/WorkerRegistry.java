package gavel.internal.server.dispatch;

import com.google.common.base.Stopwatch;
import com.google.common.base.Ticker;
import com.google.common.cache.CacheBuilder;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.unit.Seconds;
import gavel.internal.server.job.JudgeIdentity;
import gavel.internal.server.job.Messages;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** The workers that have been heard from lately, and when each job was last known to be in good hands. */
public final class WorkerRegistry {
    /** After this long without a sign, a worker is gone and a job may be lost. */
    private static final Duration SILENCE = Messages.PULSE.multipliedBy(5);

    /** A worker, with the number of jobs that it holds. */
    public record Member(JudgeIdentity identity, int busy, Instant seen) {}

    /** A worker that was turned away. It exits then, so this is remembered for a day, or until one of its name is admitted. */
    public record Refused(String name, String why, Instant at) {}

    private final Map<String, Member> members;
    private final Map<String, Refused> refused;
    private final Map<Long, Boolean> heard;
    private final Stopwatch running;

    WorkerRegistry(Ticker clock) {
        members = CacheBuilder.newBuilder()
                .ticker(clock)
                .maximumSize(10_000)
                .expireAfterWrite(SILENCE)
                .<String, Member>build()
                .asMap();
        refused = CacheBuilder.newBuilder()
                .ticker(clock)
                .concurrencyLevel(1)
                .maximumSize(10)
                .expireAfterWrite(Duration.ofDays(1))
                .<String, Refused>build()
                .asMap();
        heard = CacheBuilder.newBuilder()
                .ticker(clock)
                .expireAfterWrite(SILENCE)
                .<Long, Boolean>build()
                .asMap();
        running = Stopwatch.createStarted(clock);
    }

    public void pulse(Messages.Pulse pulse) {
        members.put(
                pulse.worker().name(), new Member(pulse.worker(), pulse.jobs().size(), Instant.now()));
        pulse.jobs().forEach(this::heardOf);
        refused.remove(Excerpt.line(pulse.worker().name(), 80));
    }

    /** Whether that is news. */
    boolean refuse(String name, String why) {
        Refused before = refused.put(name, new Refused(name, why, Instant.now()));
        return before == null || !before.why().equals(why);
    }

    /** Returns the last few refused workers, the newest first. */
    public List<Refused> refused() {
        List<Refused> all = new ArrayList<>(refused.values());
        all.sort(Comparator.comparing(Refused::at).reversed());
        return all;
    }

    void heardOf(long job) {
        heard.put(job, true);
    }

    /** Whether no worker has lately said that it holds this job. A server that has just started first gives them time to report. */
    boolean isUnheardOf(long job) {
        return Seconds.exceeds(running.elapsed(), SILENCE) && !heard.containsKey(job);
    }

    public List<Member> members() {
        // The cache's size counts what has expired, which a stream of its values cannot bear.
        return new ArrayList<>(members.values())
                .stream()
                        .sorted(Comparator.comparing(member -> member.identity().name()))
                        .toList();
    }

    public int slots() {
        return members().stream().mapToInt(member -> member.identity().slots()).sum();
    }
}
