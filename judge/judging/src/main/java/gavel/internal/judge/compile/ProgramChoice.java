package gavel.internal.judge.compile;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.text.Excerpt;
import gavel.internal.language.Language;
import gavel.internal.run.Ruling;
import gavel.internal.run.Verdict;
import gavel.internal.submission.Rejected;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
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

        /** The problem's name. */
        String problem();

        /** False if only the samples are run, or a search. */
        boolean givesMark();

        long samplesPassed(Built built);

        Trial trial(Built built);
    }

    /**
     * How a program does on the tests that may be asked.
     *
     * @param share of all points; empty if there are none to earn, or some tests may not be asked
     * @param nearlyPassesAny whether it passes one, or fails one only by its wording or layout
     */
    public record Trial(Optional<BigDecimal> share, boolean passesAny, boolean nearlyPassesAny) {}

    private final List<Candidate> all;
    private final IdentityHashMap<Candidate, Trial> tried = new IdentityHashMap<>();
    private List<Candidate> left;
    /** The last fact that set a candidate aside. */
    private String reason = "";

    private ProgramChoice(List<Candidate> all) {
        this.all = all;
        left = all;
    }

    /** A submission's program. If several remain and might earn different points, the outcome is a failure with their names. */
    public static Compilation of(Compilation.Ambiguous submission, Trials trials) {
        ProgramChoice choice = new ProgramChoice(submission.candidates());
        Predicate<Candidate> reads = each -> trials.hasInput() && each.start().readsInput();
        List<Candidate> passedOver = new ArrayList<>(choice.dropReserves());
        passedOver.removeIf(each -> trials.hasInput() && !reads.test(each));
        choice.keep(each -> each.start().standing() != Start.Standing.SCRAP, "");
        choice.keep(each -> each.start().isSettled(), "it is named as the one to start");
        List<Candidate> outdone = choice.keepBestOnSamples(trials).stream()
                .filter(reads.or(each -> !trials.hasInput()))
                .toList();
        List<Candidate> withMute = choice.left;
        choice.keep(reads, "it is the one that reads the input");
        List<Candidate> mute = choice.setAside(withMute);
        choice.keepDeclared();
        // A test that calls the program reads nothing itself, so only a program that reads outranks what it uses.
        List<Candidate> withImported = choice.left;
        choice.keepOutermost(reads);
        passedOver.addAll(choice.setAside(withImported));
        choice.keepBestData(trials);
        choice.dropStrangers(submission.kinship(), trials);
        choice.recall(outdone, submission.kinship(), trials);
        choice.recallIfBetter(passedOver, trials);
        choice.recallUnfinished(mute, trials);
        return choice.outcome(submission.name(), trials);
    }

    /** One of a problem's own programs. It has no tests to be tried on, so its author's naming counts. */
    static Built ofOwn(List<Candidate> candidates) throws Rejected {
        ProgramChoice choice = new ProgramChoice(candidates);
        choice.dropReserves();
        choice.keep(each -> each.start().standing() != Start.Standing.SCRAP, "");
        choice.keep(each -> each.start().isSettled(), "");
        Set<Language> reading = choice.left.stream()
                .filter(each -> each.start().readsInput())
                .map(Candidate::language)
                .collect(toSet());
        choice.keep(each -> reading.contains(each.language()), "");
        choice.keep(each -> each.start().standing() != Start.Standing.NONE, "");
        choice.keep(each -> each.start().readsInput(), "");
        choice.keepOutermost(user -> true);
        Optional<Ruling> failure = choice.failures().findFirst();
        if (failure.isPresent()) {
            if (failure.get().verdict() == Verdict.JE) {
                throw new JudgeFailure(failure.get().message());
            }
            throw new Rejected(failure.get().message());
        }
        if (choice.byStart().size() > 1) {
            throw Start.unclear(choices(choice.left));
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

    /**
     * Returns those that it sets aside. The samples cannot speak against a program that does not compile: it may be the work, beside
     * an old version that runs.
     */
    private List<Candidate> keepBestOnSamples(Trials trials) {
        List<Candidate> before = left;
        IdentityHashMap<Candidate, Long> passed = new IdentityHashMap<>();
        if (left.stream().filter(each -> each.built().isPresent()).count() > 1) {
            left.forEach(each -> each.built().ifPresent(built -> passed.put(each, trials.samplesPassed(built))));
            long best = Collections.max(passed.values());
            keep(each -> passed.getOrDefault(each, best) == best, "it does best on the samples");
        }
        return setAside(before);
    }

    private List<Candidate> setAside(List<Candidate> before) {
        return before.stream().filter(each -> !left.contains(each)).toList();
    }

    @CanIgnoreReturnValue
    private List<Candidate> dropReserves() {
        keep(each -> each.start().standing() != Start.Standing.RESERVE, "it is named as the one to start");
        return setAside(all);
    }

    /** Whether a program that does not compile is the declared one is not known, so it stays. */
    private void keepDeclared() {
        Predicate<Candidate> declared = each -> each.start().standing() == Start.Standing.DECLARED;
        if (left.stream().anyMatch(declared)) {
            keep(
                    declared.or(each -> each.built().isEmpty() && each.start().readsInput()),
                    "it is named as the one to start");
        }
    }

    private void keepOutermost(Predicate<Candidate> counts) {
        List<Candidate> users = left.stream()
                .filter(each -> each.built().isPresent() && counts.test(each))
                .toList();
        keep(
                each -> users.stream()
                        .noneMatch(user ->
                                user.start().uses().contains(each.start().name())),
                "it uses the others");
    }

    /** A program with and without some data files is the student's own either way, so it gets what suits it. */
    private void keepBestData(Trials trials) {
        for (List<Candidate> pair : byStart()) {
            Candidate first = pair.get(0);
            Candidate second = pair.get(pair.size() - 1);
            if (pair.size() > 1 && (!trials.givesMark() || share(first, trials).isPresent())) {
                Candidate worse = earnsMore(second, first, trials) ? first : second;
                keep(each -> !each.equals(worse), "");
            }
        }
    }

    /** Beside a program that earns all points, one that runs, passes no test and is nothing like it was written for another task. */
    private void dropStrangers(Kinship kinship, Trials trials) {
        List<Start> right = left.stream()
                .filter(each -> left.size() > 1
                        && share(each, trials)
                                .filter(share -> share.compareTo(BigDecimal.ONE) == 0)
                                .isPresent())
                .map(Candidate::start)
                .toList();
        if (!right.isEmpty()) {
            keep(
                    each -> each.built().isEmpty()
                            || trial(each, trials).nearlyPassesAny()
                            || (Kinship.isNamedFor(trials.problem(), each.start())
                                    && right.stream().noneMatch(one -> Kinship.isNamedFor(trials.problem(), one)))
                            || right.stream()
                                    .anyMatch(one -> kinship.namedAlike(one, each.start())
                                            || kinship.writtenAlike(one, each.start())),
                    "it passes every test, and the others pass none and are no version of it");
        }
    }

    /**
     * The samples tell tasks apart, and not versions: the newest may be the one that fails them. So where there is a mark to give,
     * a program comes back if it would earn more, passes a test, or looks like a version of one that is left.
     */
    private void recall(List<Candidate> outdone, Kinship kinship, Trials trials) {
        List<Start> best = left.stream().map(Candidate::start).toList();
        Predicate<Candidate> isRival = each -> best.stream()
                .noneMatch(one -> one.equals(each.start())
                        || one.uses().contains(each.start().name()));
        Predicate<Candidate> isAttempt = each -> trial(each, trials).passesAny()
                || best.stream()
                        .anyMatch(one ->
                                kinship.namedAlike(one, each.start()) && kinship.writtenAlike(one, each.start()));
        Candidate first = left.get(0);
        left = Stream.concat(
                        left.stream(),
                        outdone.stream()
                                .filter(each -> trials.givesMark())
                                .filter(isRival.and(isAttempt).or(each -> earnsMore(each, first, trials))))
                .toList();
    }

    /**
     * Neither an import nor an unchanged starter may cost points, so a program that lost to one comes back if it would earn more.
     * Where hidden datasets leave that open, it stays out only if it passes no open test and the one that is left does.
     */
    private void recallIfBetter(List<Candidate> passedOver, Trials trials) {
        Candidate first = left.get(0);
        Predicate<Candidate> mayEarnMore = each -> share(first, trials).isPresent()
                ? earnsMore(each, first, trials)
                        || (first.built().isEmpty() && share(each, trials).isEmpty())
                : trial(each, trials).passesAny() || !trial(first, trials).passesAny();
        left = Stream.concat(
                        left.stream(),
                        passedOver.stream()
                                .filter(each ->
                                        trials.givesMark() && each.built().isPresent())
                                .filter(mayEarnMore))
                .toList();
    }

    /**
     * Work that was begun anew, or that takes arguments, reads no input. So where the chosen program's name is that of such a file
     * with something added, or only that file is named for the problem, it comes back.
     */
    private void recallUnfinished(List<Candidate> mute, Trials trials) {
        Predicate<Start> isNamed = start -> Kinship.isNamedFor(trials.problem(), start);
        List<Start> chosen = left.stream().map(Candidate::start).toList();
        Predicate<Start> mayBeTheWork = start -> chosen.stream()
                .allMatch(one -> !one.uses().contains(start.name())
                        && !start.uses().contains(one.name())
                        && (Kinship.isNamedAfter(start, one) || (isNamed.test(start) && !isNamed.test(one))));
        left = Stream.concat(
                        left.stream(),
                        mute.stream()
                                .filter(each -> trials.givesMark()
                                        && each.built().isPresent()
                                        && mayBeTheWork.test(each.start())))
                .toList();
    }

    private Collection<List<Candidate>> byStart() {
        return left.stream()
                .collect(groupingBy(Candidate::start, LinkedHashMap::new, toList()))
                .values();
    }

    private Trial trial(Candidate candidate, Trials trials) {
        Trial unbuilt = new Trial(
                Optional.of(BigDecimal.ZERO).filter(any -> candidate.held().isEmpty()), false, false);
        return tried.computeIfAbsent(
                candidate, each -> each.built().map(trials::trial).orElse(unbuilt));
    }

    private Optional<BigDecimal> share(Candidate candidate, Trials trials) {
        return trial(candidate, trials).share();
    }

    private boolean earnsMore(Candidate one, Candidate other, Trials trials) {
        return share(other, trials)
                .filter(least -> least.compareTo(BigDecimal.ONE) < 0)
                .flatMap(least -> share(one, trials).filter(earned -> earned.compareTo(least) > 0))
                .isPresent();
    }

    private boolean earnTheSame(Trials trials) {
        Set<BigDecimal> earned = new TreeSet<>();
        for (Candidate each : left) {
            Optional<BigDecimal> share = share(each, trials);
            share.ifPresent(earned::add);
            if (share.isEmpty() || earned.size() > 1) {
                return false;
            }
        }
        return true;
    }

    private Stream<Ruling> failures() {
        return left.stream().flatMap(each -> each.failure().stream());
    }

    private Compilation outcome(String submission, Trials trials) {
        List<Candidate> untried = left.stream()
                .filter(each -> each.built().isEmpty() && !each.language().isInstalled())
                .toList();
        if (!untried.isEmpty() && left.stream().anyMatch(each -> each.built().isPresent())) {
            return unclear(
                    submission,
                    "\n" + untried.get(0).language().name() + " is not installed here, so "
                            + Excerpt.names(choices(untried)) + " could not be tried.");
        }
        Optional<Ruling> failure = failures().max(Comparator.comparing(why -> why.verdict() == Verdict.JE));
        if (failure.filter(why -> why.verdict() == Verdict.JE).isPresent()) {
            return new Compilation.Failed(submission, failure.get());
        }
        if (left.stream().anyMatch(each -> !each.choices().isEmpty())) {
            return unclear(submission, "");
        }
        Optional<Candidate> held =
                left.stream().filter(each -> !each.held().isEmpty()).findFirst();
        if (held.isPresent() && left.stream().allMatch(each -> each.built().isEmpty())) {
            return held.get().outcome().named(submission);
        }
        if (left.size() > 1 && !earnTheSame(trials)) {
            return unclear(
                    submission,
                    failure.map(why -> "\nOne of them does not compile:\n" + why.message())
                            .orElse(""));
        }
        if (failure.isPresent()) {
            return new Compilation.Failed(submission, failure.get());
        }
        String because = left.size() > 1 ? "the others would earn the same" : reason;
        return new Compilation.Ready(
                submission,
                left.get(0)
                        .built()
                        .orElseThrow()
                        // The choice rests on what these earned, so it is worth no more than they are.
                        .heldLike(all.stream().filter(tried::containsKey).flatMap(each -> each.built().stream()))
                        .noting(List.of(), notes(left.get(0).start(), because)));
    }

    private Compilation unclear(String submission, String more) {
        Rejected doubt = Start.unclear(choices(left));
        return new Compilation.Failed(
                submission, new Ruling(Verdict.CE, doubt.getMessage() + more), doubt.choices(), List.of());
    }

    private List<String> notes(Start chosen, String because) {
        List<String> notes = new ArrayList<>();
        Set<String> rivals = new LinkedHashSet<>();
        for (Candidate other : all) {
            if (other.built().isPresent() && !other.start().equals(chosen)) {
                rivals.add(other.start().name());
            }
            other.failure()
                    .filter(why -> !chosen.uses().contains(other.name()))
                    .ifPresent(why -> notes.add(
                            "Left out, as not compiling: " + other.name() + " (" + firstError(why.message()) + ")."));
        }
        if (!rivals.isEmpty()) {
            notes.add(chosen.name() + " was started, because " + because + ". Passed over: " + Excerpt.names(rivals)
                    + ".");
        }
        return notes;
    }

    /** The first line that does not just lead up to another. Later lines quote the source, which may be the teacher's. */
    static String firstError(String messages) {
        return Excerpt.line(
                messages.lines()
                        .filter(line -> !line.endsWith(":") && !line.endsWith(",") && !line.startsWith(" "))
                        .findFirst()
                        .orElse(""),
                200);
    }

    /** The names by which a person can choose among these. */
    static List<String> choices(List<Candidate> candidates) {
        return candidates.stream()
                .flatMap(each -> each.choices().isEmpty() ? Stream.of(each.name()) : each.choices().stream())
                .distinct()
                .toList();
    }
}
