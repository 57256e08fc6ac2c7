package gavel.internal.judge.compile;

import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.text.Excerpt;
import gavel.internal.language.Language;
import gavel.internal.run.Ruling;
import gavel.internal.run.Verdict;
import gavel.internal.submission.Rejected;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The one rule by which a program is chosen among several, in every language. Only firm facts choose. */
public final class ProgramChoice {
    /** Runs candidates on a problem's tests. */
    public interface Trials {
        /** Whether the problem gives programs anything to read on standard input. */
        boolean hasInput();

        long samplesPassed(Built built);

        /** The points that it would earn; empty if the secret tests may not be asked. */
        Optional<BigDecimal> points(Built built);
    }

    private final List<Candidate> all;
    private List<Candidate> left;
    /** The last fact that set a candidate aside. */
    private String reason = "";

    private ProgramChoice(List<Candidate> all) {
        this.all = all;
        left = all;
    }

    /** A submission's program. If several remain and might earn different points, the outcome is an unclear failure. */
    public static Compilation of(String submission, List<Candidate> candidates, Trials trials) {
        ProgramChoice choice = new ProgramChoice(candidates);
        choice.keep(each -> each.start().isSettled(), "it is named as the one to start");
        choice.keepBestOnSamples(trials);
        choice.keep(each -> trials.hasInput() && each.start().readsInput(), "it is the one that reads the input");
        choice.keepDeclared();
        // A test that calls the program reads nothing itself, so only a program that reads outranks what it uses.
        choice.keepOutermost(user -> trials.hasInput() && user.readsInput());
        choice.keep(Candidate::likelyData, "");
        return choice.outcome(submission, trials);
    }

    /** One of a problem's own programs. It has no tests to be tried on, so its author's naming counts. */
    static Built ofOwn(List<Candidate> candidates) throws Rejected {
        ProgramChoice choice = new ProgramChoice(candidates);
        choice.keep(each -> each.start().isSettled(), "");
        Language first = choice.left.stream()
                .filter(each -> each.start().readsInput())
                .findFirst()
                .orElse(choice.left.get(0))
                .language();
        choice.keep(each -> each.language().equals(first), "");
        choice.keep(each -> each.start().naming() != Start.Naming.NONE, "");
        choice.keep(each -> each.start().readsInput(), "");
        choice.keep(each -> each.start().readsInput() && each.built().isPresent(), "");
        choice.keepOutermost(user -> true);
        choice.keep(Candidate::likelyData, "");
        Optional<Ruling> failure = choice.failures().findFirst();
        if (failure.isPresent()) {
            if (failure.get().verdict() == Verdict.JE) {
                throw new JudgeFailure(failure.get().message());
            }
            throw new Rejected(failure.get().message());
        }
        if (choice.left.size() > 1) {
            throw Start.unclear(names(choice.left));
        }
        return choice.left.get(0).built().orElseThrow();
    }

    /** Keeps those of which the fact is true, unless it is true of none. */
    private void keep(Predicate<Candidate> fact, String because) {
        List<Candidate> kept = left.stream().filter(fact).toList();
        if (!kept.isEmpty() && kept.size() < left.size()) {
            left = kept;
            reason = because.isEmpty() ? reason : because;
        }
    }

    /** The samples cannot speak against a program that does not compile: it may be the work, beside an old version that runs. */
    private void keepBestOnSamples(Trials trials) {
        Map<Candidate, Long> passed = new HashMap<>();
        if (left.stream().filter(each -> each.built().isPresent()).count() > 1) {
            left.forEach(each -> each.built().ifPresent(built -> passed.put(each, trials.samplesPassed(built))));
            long best = Collections.max(passed.values());
            keep(each -> passed.getOrDefault(each, best) == best, "it does best on the samples");
        }
    }

    /** Whether a program that does not compile is the declared one is not known, so it stays. */
    private void keepDeclared() {
        Predicate<Candidate> declared = each -> each.start().naming() == Start.Naming.DECLARED;
        if (left.stream().anyMatch(declared)) {
            keep(
                    declared.or(each -> each.built().isEmpty() && each.start().readsInput()),
                    "it is named as the one to start");
        }
    }

    private void keepOutermost(Predicate<Start> counts) {
        List<Candidate> users = left.stream()
                .filter(each -> each.built().isPresent() && counts.test(each.start()))
                .toList();
        keep(
                each -> users.stream()
                        .noneMatch(user ->
                                user.start().uses().contains(each.start().name())),
                "it uses the others");
    }

    private Stream<Ruling> failures() {
        return left.stream()
                .flatMap(each ->
                        each.outcome() instanceof Compilation.Failed failed ? Stream.of(failed.why()) : Stream.empty());
    }

    private Compilation outcome(String submission, Trials trials) {
        Optional<Ruling> failure = failures().max(Comparator.comparing(why -> why.verdict() == Verdict.JE));
        boolean unjudgeable = failure.filter(why -> why.verdict() == Verdict.JE).isPresent();
        if (left.size() > 1 && !unjudgeable && !earnTheSame(trials)) {
            String errors = failure.map(why -> "\nOne of them does not compile:\n" + why.message())
                    .orElse("");
            return new Compilation.Failed(
                    submission,
                    new Ruling(Verdict.CE, Start.unclear(names(left)).getMessage() + errors),
                    true);
        }
        if (failure.isPresent()) {
            boolean unclear = left.stream()
                    .anyMatch(each -> each.outcome() instanceof Compilation.Failed failed && failed.unclear());
            return new Compilation.Failed(submission, failure.get(), unclear && !unjudgeable);
        }
        String because = left.size() > 1 ? "the others would earn the same" : reason;
        return new Compilation.Ready(
                submission, left.get(0).built().orElseThrow().noting(List.of(), notes(left.get(0), because)));
    }

    private boolean earnTheSame(Trials trials) {
        Set<BigDecimal> points = new TreeSet<>();
        for (Candidate each : left) {
            Optional<BigDecimal> earned = each.built().map(trials::points).orElse(Optional.of(BigDecimal.ZERO));
            earned.ifPresent(points::add);
            if (earned.isEmpty() || points.size() > 1) {
                return false;
            }
        }
        return true;
    }

    private List<String> notes(Candidate chosen, String because) {
        List<String> notes = new ArrayList<>();
        List<Candidate> others = all.stream()
                .filter(each -> !each.start().equals(chosen.start()))
                .toList();
        for (Candidate other : others) {
            if (other.outcome() instanceof Compilation.Failed failed
                    && !chosen.start().uses().contains(other.name())) {
                notes.add("Left out, as not compiling: " + other.name() + " ("
                        + firstError(failed.why().message()) + ").");
            }
        }
        List<Candidate> rivals =
                others.stream().filter(each -> each.built().isPresent()).toList();
        if (!rivals.isEmpty()) {
            notes.add(chosen.name() + " was started, because " + because + ". Passed over: "
                    + Excerpt.names(names(rivals)) + ".");
        }
        return notes;
    }

    /** The first line that does not just lead up to another. Later lines quote the source, which may be the teacher's. */
    private static String firstError(String messages) {
        return Excerpt.line(
                messages.lines()
                        .filter(line -> !line.endsWith(":") && !line.endsWith(",") && !line.startsWith(" "))
                        .findFirst()
                        .orElse(""),
                200);
    }

    private static List<String> names(List<Candidate> candidates) {
        return candidates.stream().map(each -> each.start().name()).distinct().toList();
    }
}
