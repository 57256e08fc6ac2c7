package gavel.internal.server.store;

import gavel.internal.judge.TimeLimits;
import gavel.internal.judge.data.TestData;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What holds for the whole course. */
public record CourseSettings(Database database) {
    /** Tells this course's cookies and queue from another's. */
    public String identity() {
        return get("identity").orElseGet(() -> {
            String fresh = Secrets.fresh().substring(0, 12);
            put("identity", fresh);
            return fresh;
        });
    }

    public boolean scoreboard() {
        return get("scoreboard").map(Boolean::parseBoolean).orElse(false);
    }

    public void scoreboard(boolean on) {
        put("scoreboard", on);
    }

    /** The last one given, so that a restart without it does not fall back to data that anyone can make. */
    public long seed(@Nullable Long given) {
        if (given != null) {
            put("seed", given);
        }
        return get("seed").map(Long::parseLong).orElse(TestData.DEFAULT_SEED);
    }

    /** As {@link TimeLimits.Store}. */
    public Duration timeLimit(String basis, Supplier<Duration> deriving) {
        return get("time-limit-" + basis).map(Duration::parse).orElseGet(() -> {
            Duration time = deriving.get();
            put("time-limit-" + basis, time);
            return time;
        });
    }

    private Optional<String> get(String name) {
        return database.read(handle -> handle.select("SELECT value FROM settings WHERE name = ?", name)
                .mapTo(String.class)
                .findOne());
    }

    private void put(String name, Object value) {
        database.update("INSERT OR REPLACE INTO settings VALUES (?, ?)", name, value.toString());
    }
}
