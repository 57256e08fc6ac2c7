package gavel.internal.judge.compile;

import gavel.internal.language.Language;
import gavel.internal.run.Ruling;
import gavel.internal.run.Verdict;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * One of the programs that a submission could be, after building.
 *
 * @param outcome never {@link Compilation.Ambiguous}
 * @param likelyData false if another candidate is the same program with a likelier choice of data files
 */
public record Candidate(Start start, Language language, Compilation outcome, boolean likelyData) {
    public String name() {
        return outcome.name();
    }

    public Optional<Built> built() {
        return outcome instanceof Compilation.Ready ready ? Optional.of(ready.built()) : Optional.empty();
    }

    /** Returns this as the program that the problem names, even if it did not build. */
    Candidate declared() {
        return new Candidate(Start.declared(start.name(), start.maker()), language, outcome, likelyData);
    }

    /** Returns this with its program changed, or else the message of its compile error. */
    Candidate map(UnaryOperator<Built> ifBuilt, UnaryOperator<String> ifRejected) {
        Compilation changed = outcome instanceof Compilation.Failed failed
                ? failed.why().verdict() == Verdict.CE
                        ? new Compilation.Failed(
                                name(),
                                new Ruling(
                                        Verdict.CE,
                                        ifRejected.apply(failed.why().message())),
                                failed.unclear())
                        : failed
                : new Compilation.Ready(name(), ifBuilt.apply(built().orElseThrow()));
        return new Candidate(start, language, changed, likelyData);
    }
}
