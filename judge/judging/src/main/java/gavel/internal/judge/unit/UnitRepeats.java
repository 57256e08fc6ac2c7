package gavel.internal.judge.unit;

import static java.util.Objects.requireNonNull;

import gavel.internal.run.Repeats;
import gavel.internal.sandbox.Sandbox;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Runs unit tests, and once more, alone, those whose failure the machine may have had a part in. */
public final class UnitRepeats {
    public interface Running {
        /** A run for each key. */
        Map<String, UnitRun> of(List<String> keys, boolean repeated);
    }

    private UnitRepeats() {}

    public static Map<String, UnitRun> run(List<String> keys, Sandbox sandbox, Running running) {
        Map<String, UnitRun> runs = new HashMap<>(running.of(keys, false));
        Repeats repeats = new Repeats();
        for (String key : keys) {
            UnitRun first = requireNonNull(runs.get(key));
            if (first.kind() == UnitRun.Kind.IN_DOUBT && !first.repeated() && repeats.take()) {
                // A failure of a group's set-up is one run, which all its tests share.
                List<String> shared = keys.stream()
                        .filter(other -> first.equals(runs.get(other)))
                        .toList();
                runs.putAll(sandbox.alone(() -> running.of(shared, true)));
                repeats.note(requireNonNull(runs.get(key)).passed());
            }
        }
        return runs;
    }
}
