package gavel.internal.server.store;

import gavel.internal.judge.TimeLimits;
import gavel.internal.judge.data.TestData;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The settings of the whole course. */
public record CourseSettings(Database database) {
    /** Returns a random name that keeps this course's cookies and queue apart from another's. */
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

    /** Returns the seed that was last given, so that a restart without one does not fall back to data that anyone can make. */
    public long seed(@Nullable Long given) {
        if (given != null) {
            put("seed", given);
        }
        return get("seed").map(Long::parseLong).orElse(TestData.DEFAULT_SEED);
    }

    /** Derives a time limit only once, as a {@link TimeLimits.Store} does. */
    public Duration timeLimit(String basis, Supplier<Duration> deriving) {
        return get("time-limit-" + basis).map(Duration::parse).orElseGet(() -> {
            Duration time = deriving.get();
            put("time-limit-" + basis, time);
            return time;
        });
    }

    private Optional<String> get(String name) {
        return database.find(String.class, "SELECT value FROM settings WHERE name = ?", name);
    }

    private void put(String name, Object value) {
        database.update("INSERT OR REPLACE INTO settings VALUES (?, ?)", name, value.toString());
    }
}
