package gavel.internal.judge;

import static java.util.Objects.requireNonNull;

import gavel.internal.base.text.Excerpt;
import gavel.internal.judge.compile.Candidate;
import gavel.internal.judge.compile.Compilation;
import gavel.internal.run.Ruling;
import gavel.internal.run.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToLongFunction;

/** Chooses among the programs in one submission, by the samples and by their code. No secret test is ever run for this. */
final class ProgramChoice {
    private ProgramChoice() {}

    /**
     * @param samplesPassed how many samples a candidate passes
     * @param hasInput whether the problem gives programs anything to read
     */
    static Compilation of(Compilation.Ambiguous submission, ToLongFunction<Candidate> samplesPassed, boolean hasInput) {
        List<Candidate> left = submission.candidates();

        List<Map.Entry<ToLongFunction<Candidate>, String>> facts = List.of(
                Map.entry(samplesPassed, "it does best on the samples"),
                Map.entry(
                        candidate -> hasInput && candidate.readsInput() ? 1 : 0, "it is the one that reads the input"),
                Map.entry(candidate -> candidate.favoured() ? 1 : 0, "it is the usual choice"));
        for (Map.Entry<ToLongFunction<Candidate>, String> fact : facts) {
            TreeMap<Long, List<Candidate>> ranked = new TreeMap<>();
            left.forEach(
                    candidate -> ranked.computeIfAbsent(fact.getKey().applyAsLong(candidate), any -> new ArrayList<>())
                            .add(candidate));
            left = requireNonNull(ranked.lastEntry()).getValue();
            if (left.size() == 1) {
                String name = left.get(0).name();
                List<String> others = submission.candidates().stream()
                        .map(Candidate::name)
                        .filter(other -> !other.equals(name))
                        .toList();
                return new Compilation.Ready(
                        submission.name(),
                        left.get(0)
                                .chosen(name + " was started, because " + fact.getValue() + ". Passed over: "
                                        + Excerpt.names(others) + "."));
            }
        }
        String why = String.valueOf(
                Candidate.unclear(left.stream().map(Candidate::name).toList()).getMessage());
        return new Compilation.Failed(submission.name(), new Ruling(Verdict.CE, why), true);
    }
}
