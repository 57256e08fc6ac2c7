package gavel.internal.judge.compile;

import gavel.internal.program.Program;
import gavel.internal.run.Ruling;
import java.util.List;
import java.util.Optional;

/** A submission after building: a program, or the reason why there is none. */
public sealed interface Compilation {
    /** The submission's. */
    String name();

    record Ready(String name, Built built) implements Compilation {}

    /** Several programs, until the samples have been asked. */
    record Ambiguous(String name, List<Candidate> candidates) implements Compilation {}

    /**
     * CE, or JE if the fault was the judge's.
     *
     * @param unclear whether it holds several programs that nothing tells apart, any of which might earn points
     */
    record Failed(String name, Ruling why, boolean unclear) implements Compilation {
        public Failed(String name, Ruling why) {
            this(name, why, false);
        }
    }

    default Optional<Program> program() {
        return this instanceof Ready ready ? Optional.of(ready.built().program()) : Optional.empty();
    }
}
