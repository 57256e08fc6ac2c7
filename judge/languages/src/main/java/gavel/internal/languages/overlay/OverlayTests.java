package gavel.internal.languages.overlay;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import com.google.common.io.ByteSource;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.FileNames;
import gavel.internal.base.text.Names;
import gavel.internal.judge.given.GivenFiles;
import gavel.internal.judge.unit.ChangedData;
import gavel.internal.judge.unit.TestFramework;
import gavel.internal.judge.unit.UnitResults;
import gavel.internal.judge.unit.UnitRun;
import gavel.internal.judge.unit.World;
import gavel.internal.language.Languages;
import gavel.internal.problem.TestSpec;
import gavel.internal.program.Limits;
import gavel.internal.program.Program;
import gavel.internal.run.Verdict;
import gavel.internal.submission.Renamed;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Runs one dataset's tests on a submission. Where its files could have been laid otherwise, those ways are tried too, and a way
 * that earns other points holds the mark.
 */
final class OverlayTests implements TestFramework.Tests {
    private static final int MOST_SUSPICIONS = 5;

    /** @param eitherWay whether it holds the mark also by earning less */
    private record Variant(Layout layout, boolean eitherWay, String reason) {}

    private final OverlayFramework framework;
    private final LaidTests tests;
    private final Languages languages;
    private final Placement.Plan plan;
    private final SortedMap<String, ByteSource> starter;
    private final SortedMap<String, ByteSource> withheld;
    private final SortedMap<String, ByteSource> teachers;
    private final Set<String> changeable = new HashSet<>();
    private final Set<String> unsure;
    private final Set<String> permitted = new HashSet<>();
    private final boolean solved;
    private final boolean free;

    OverlayTests(OverlayFramework framework, World part, LaidTests tests, Host host) {
        this.framework = framework;
        this.tests = tests;
        languages = host.toolchains().languages();
        starter = part.files(PartPlace.STARTER);
        withheld = part.files(PartPlace.WITHHELD);
        teachers = part.files(PartPlace.FILES);
        teachers.putAll(part.files(PartPlace.TESTS));
        plan = new Placement.Plan(new TreeSet<>(part.read(PartNote.WORK)), teachers.keySet(), framework::takes);
        solved = part.has(PartNote.SOLVED);
        free = part.has(PartNote.FREE);
        unsure = Set.copyOf(part.read(PartNote.UNSURE));
        changeable.addAll(part.read(PartNote.GIVEN));
        // Where nothing shows that the tests can be passed as they are, students may be meant to edit them.
        changeable.addAll(solved ? List.of() : part.read(PartNote.CHECKS));
        part.read(PartNote.FIRM).forEach(changeable::remove);
        permitted.addAll(part.read(PartNote.PERMITTED));
        permitted.addAll(host.assignment().allow());
        permitted.remove("");
    }

    private List<Placement> placements(Program program) {
        SortedMap<String, ByteSource> files =
                GivenFiles.whole(requireNonNull(program.work().handedIn()));
        // Beside another version, an unchanged starter is not the work.
        starter.forEach((path, given) -> {
            List<String> copies = files.keySet().stream()
                    .filter(own -> Renamed.isCopyOf(own, path))
                    .toList();
            List<String> unchanged = copies.stream()
                    .filter(own -> ChangedData.isSame(requireNonNull(files.get(own)), given))
                    .toList();
            if (unchanged.size() < copies.size()
                    && starter.keySet().stream()
                                    .filter(other -> Renamed.isCopyOf(other, path))
                                    .count()
                            == 1) {
                files.keySet().removeAll(Set.copyOf(unchanged));
            }
        });
        return Placement.of(files, plan);
    }

    /** What has nothing to do with the assignment does not earn what the starter passes. */
    private Layout layout(Placement placement) {
        return Layout.of(framework.cleaned(placement.work(), languages))
                .filled(
                        placement.fits()
                                ? starter
                                : Maps.filterEntries(
                                        starter, file -> framework.onlyDeclares(file.getKey(), file.getValue())));
    }

    @Override
    public List<String> misfits(Program program, Limits limits) {
        return tests.misfits(layout(placements(program).get(0)), limits);
    }

    @Override
    public List<UnitRun> run(List<TestSpec.Unit> units, Program program, Limits limits) {
        List<Placement> placements = placements(program);
        Layout layout = layout(placements.get(0));
        if (free && layout.own().stream().noneMatch(path -> framework.isCode(path, languages))) {
            return Collections.nCopies(
                    units.size(), UnitRun.unrun(UnitRun.Kind.MISMATCHED, Verdict.WA, "there is no code to check"));
        }
        List<String> ids = Lists.transform(units, TestSpec.Unit::id);
        Map<String, LaidTests.Suspicion> suspicions = new LinkedHashMap<>();
        Map<String, UnitRun> runs =
                tests.run(ids, layout, limits, found -> suspicions.putIfAbsent(found.word(), found));
        suspicions.keySet().removeAll(permitted);
        Optional<String> doubt = suspicions.isEmpty()
                ? byVariants(placements, ids, runs, limits)
                : Optional.of(reason(suspicions.values()));
        return units.stream()
                .map(test -> doubted(requireNonNull(runs.get(test.id())), test))
                .map(run -> doubt.map(run::doubting).orElse(run))
                .toList();
    }

    private static String reason(Collection<LaidTests.Suspicion> suspicions) {
        List<LaidTests.Suspicion> first =
                suspicions.stream().limit(MOST_SUSPICIONS).toList();
        List<String> words = first.stream()
                .map(LaidTests.Suspicion::word)
                .filter(word -> !word.isEmpty())
                .toList();
        return Excerpt.line(String.join("; ", Lists.transform(first, LaidTests.Suspicion::finding)), 600)
                + (words.isEmpty()
                        ? "."
                        : ", so the tests cannot be trusted. Add " + Excerpt.names(words)
                                + " to \"allow\" in gavel.yaml, or give a mark by hand.");
    }

    private UnitRun doubted(UnitRun run, TestSpec.Unit test) {
        if (solved
                || test.weight().signum() == 0
                || (run.kind() != UnitRun.Kind.OUTSIDE && run.kind() != UnitRun.Kind.ABORTED)) {
            return run;
        }
        return run.doubting((run.kind() == UnitRun.Kind.ABORTED
                        ? "A test is skipped: "
                        : "A test may need what it does not get here: ")
                + UnitResults.oneLine(run.ruling().message())
                + ". Mend it, or name a \"reference\" in gavel.yaml that passes it.");
    }

    private Optional<String> byVariants(
            List<Placement> placements, List<String> ids, Map<String, UnitRun> runs, Limits limits) {
        if (placements.size() > Placement.MOST) {
            return Optional.of(unclear(placements));
        }
        boolean passesAll = runs.values().stream().allMatch(UnitRun::passed);
        for (Variant variant : variants(placements, runs.values().stream().noneMatch(UnitRun::passed))) {
            if (variant.eitherWay || !passesAll) {
                Map<String, UnitRun> others = tests.run(ids, variant.layout, limits, any -> {});
                Predicate<String> passes = id -> requireNonNull(runs.get(id)).passed();
                Predicate<String> wouldPass =
                        id -> requireNonNull(others.get(id)).passed();
                if (ids.stream()
                        .anyMatch(id ->
                                wouldPass.test(id) != passes.test(id) && (variant.eitherWay || wouldPass.test(id)))) {
                    return Optional.of(variant.reason);
                }
            }
        }
        return Optional.empty();
    }

    private static String unclear(List<Placement> placements) {
        return "It is not clear which files are the work, or where they belong: "
                + Excerpt.names(placements.stream()
                        .flatMap(way -> way.source().stream())
                        .distinct()
                        .toList())
                + ". Name the one to be judged as its main file, or give the mark by hand.";
    }

    private List<Variant> variants(List<Placement> placements, boolean passesNone) {
        Placement first = placements.get(0);
        Layout layout = layout(first);
        List<Variant> variants = new ArrayList<>();
        placements.stream()
                .skip(1)
                .forEach(other -> variants.add(new Variant(layout(other), true, unclear(placements))));
        Map<String, ByteSource> changed = framework.cleaned(
                Maps.filterEntries(
                        first.overridden(),
                        file -> (unsure.contains(file.getKey()) || changeable.contains(file.getKey()))
                                && !ChangedData.isSame(file.getValue(), requireNonNull(teachers.get(file.getKey())))),
                languages);
        Map<String, ByteSource> either = Maps.filterKeys(changed, unsure::contains);
        if (!either.isEmpty()) {
            variants.add(
                    new Variant(
                            layout.with(either),
                            true,
                            "The mark depends on whether " + Excerpt.names(either.keySet())
                                    + " is yours or the student's. In gavel.yaml, list it under \"include\" if it is yours, and else under \"files\"."));
        }
        if (changed.size() > either.size()) {
            variants.add(
                    new Variant(
                            layout.with(changed),
                            false,
                            "Tests pass only with the submission's own " + Excerpt.names(changed.keySet())
                                    + " in place of yours. In gavel.yaml, list it under \"include\" if yours is to count, or else under \"files\" with all that students write."));
        }
        Map<String, ByteSource> lacking =
                Maps.filterKeys(withheld, path -> !layout.files().containsKey(path));
        if (first.fits() && !lacking.isEmpty()) {
            variants.add(
                    new Variant(
                            layout.filled(lacking),
                            false,
                            "Tests pass only with your " + Excerpt.names(lacking.keySet())
                                    + ", which may be a solution. In gavel.yaml, list what students are given under \"starter\", or what they write under \"files\"."));
        }
        misnamed(first, layout, passesNone).forEach(variants::add);
        return variants;
    }

    /** Code under another name may be the work, where the place of that is empty, has the starter, or has a name that is part of its own. */
    private Stream<Variant> misnamed(Placement placement, Layout layout, boolean passesNone) {
        Map<String, ByteSource> spare = new TreeMap<>(
                Maps.filterKeys(placement.work(), path -> !plan.work().contains(path)));
        spare.putAll(placement.fits() ? Map.of() : placement.overridden());
        spare.entrySet()
                .removeIf(file -> !framework.isCode(file.getKey(), languages)
                        || framework.isTest(file.getKey(), file.getValue()));
        Predicate<String> isOpen = place -> passesNone
                || !placement.work().containsKey(place)
                || ChangedData.isSame(
                        requireNonNull(placement.work().get(place)), starter.getOrDefault(place, ByteSource.empty()));
        Predicate<List<String>> isNamedAfter =
                pair -> Names.plain(FileNames.stem(pair.get(0))).contains(Names.plain(FileNames.stem(pair.get(1))));
        return Sets.cartesianProduct(spare.keySet(), plan.work()).stream()
                .filter(pair -> FileNames.extension(pair.get(0)).equals(FileNames.extension(pair.get(1))))
                .filter(pair ->
                        pair.stream().noneMatch(path -> FileNames.stem(path).startsWith("__")))
                .filter(isNamedAfter.or(pair -> isOpen.test(pair.get(1))))
                .sorted(Comparator.comparing(isNamedAfter.negate()::test))
                .limit(2L * Placement.MOST)
                .map(pair -> new Variant(
                        layout.without(pair.get(0))
                                .with(framework.cleaned(
                                        Map.of(pair.get(1), requireNonNull(spare.get(pair.get(0)))), languages))
                                .filled(starter),
                        false,
                        "Tests pass only if " + pair.get(0) + " is taken for " + pair.get(1)
                                + ". Rename it, or give the mark by hand."));
    }
}
