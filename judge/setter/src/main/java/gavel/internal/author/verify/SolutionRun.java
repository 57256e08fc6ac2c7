package gavel.internal.author.verify;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.annotation.JsonIgnore;
import gavel.internal.judge.result.Result;
import gavel.internal.run.Verdict;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * How one of a problem's own solutions did.
 *
 * @param expected the verdicts that it may get, by dataset
 */
public record SolutionRun(String name, @JsonIgnore Map<String, Set<Verdict>> expected, Result result) {
    /** Returns a sentence for each dataset on which the solution did not get its stated verdict. */
    List<String> surprises() {
        List<String> surprises = new ArrayList<>();
        result.all().forEach(set -> {
            Set<Verdict> allowed = expected.get(set.name());
            if (allowed != null && !allowed.contains(set.verdict())) {
                String detail = set.firstFailure()
                        .map(test -> " on " + test.name() + ": " + test.message())
                        .orElse(result.message().isEmpty() ? "" : ": " + result.message());
                surprises.add(name + " should get "
                        + allowed.stream().map(Verdict::name).collect(joining(" or ")) + " on " + set.name()
                        + ", but gets " + set.verdict() + detail);
            }
        });
        return surprises;
    }

    /** Its slowest test on a dataset where it should get just this verdict, as a share of its own time limit. */
    Optional<Double> slowestShare(String dataset, Verdict verdict) {
        return result.datasets().stream()
                .filter(set -> set.name().equals(dataset) && Set.of(verdict).equals(expected.get(dataset)))
                .flatMap(set -> set.tests().stream()
                        .map(test -> (double) test.cpu().toNanos()
                                / (double) set.limits().time().toNanos()))
                .max(Comparator.naturalOrder());
    }
}
