package gavel.internal.service;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import gavel.internal.judge.result.Result;
import gavel.internal.stress.Counterexample;
import java.util.Optional;

/** A submission's result, and its first failing test made small if that was asked for. */
public record RunReport(Result result, Optional<Counterexample> shrunk) {
    private record Printed(@JsonUnwrapped Result result, Optional<Counterexample.Printed> shrunk) {}

    /** Returns what {@code run --json} prints. */
    public Object json() {
        return new Printed(result, shrunk.map(Counterexample::json));
    }
}
