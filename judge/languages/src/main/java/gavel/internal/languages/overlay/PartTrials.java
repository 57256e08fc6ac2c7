package gavel.internal.languages.overlay;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.io.ByteSource;
import gavel.internal.base.cache.Scratch;
import gavel.internal.base.text.Excerpt;
import gavel.internal.judge.unit.DescribedTest;
import gavel.internal.judge.unit.TestFramework;
import gavel.internal.judge.unit.Trial;
import gavel.internal.judge.unit.UnitResults;
import gavel.internal.judge.unit.UnitRun;
import gavel.internal.judge.unit.World;
import gavel.internal.problem.TestSpec;
import gavel.internal.program.Limits;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;

/** Gathers one dataset's project, tries its tests with the teacher's own code, and notes in its world what that shows. */
final class PartTrials {
    private final OverlayFramework framework;
    private final Survey survey;
    private final PartLayout project;
    private final World part;
    private final Limits limits;
    private final LaidTests tests;
    private final Set<String> permitted = new TreeSet<>();
    private final List<String> warnings = new ArrayList<>();
    private SortedMap<String, ByteSource> solution = new TreeMap<>();

    /** Why the last attempt at listing failed. */
    private String obstacle = "";

    private List<String> disabled = List.of();

    PartTrials(OverlayFramework framework, TestFramework.Workshop workshop, String dataset, World part, Host host)
            throws IOException {
        this.framework = framework;
        this.part = part;
        limits = workshop.limits(dataset);
        survey = new Survey(framework, workshop, dataset, host);
        project = new PartLayout(framework, survey);
        project.writeTo(part);
        warnings.addAll(project.warnings());
        Scratch.share(requireNonNull(requireNonNull(part.folder().getParent()).getParent()));
        tests = framework.open(part, host);
    }

    List<String> warnings() {
        return warnings;
    }

    /** The code in the project that passes every test, if the problem names no reference. */
    SortedMap<String, ByteSource> solution() {
        return solution;
    }

    TestFramework.Listing listing() throws IOException {
        SortedMap<String, ByteSource> own = project.own();
        boolean holdsWork =
                own.entrySet().stream().anyMatch(file -> !framework.onlyDeclares(file.getKey(), file.getValue()));
        Optional<Trial> byOwn = holdsWork ? trial(Layout.of(own)) : Optional.empty();
        SortedMap<String, ByteSource> filling = filling(own, byOwn);
        Optional<Trial> byStarter = project.starter().isEmpty() ? Optional.empty() : trial(Layout.of(filling));
        Optional<Trial> bySolution = bySolution(own, byOwn, filling);
        part.flag(PartNote.SOLVED, bySolution.isPresent());
        Optional<Trial> unsolved = byStarter.or(() -> byOwn);
        if (bySolution.isEmpty()) {
            unsolved.ifPresent(trial ->
                    trial.requireFitting("the project's own code", byStarter.isEmpty() && trial.wouldPassElsewhere()));
        }
        TestFramework.Listing listing = bySolution
                .map(trial -> trial.passable(warnings))
                .or(() -> unsolved.map(Trial::listing))
                .or(() -> list(Layout.NOTHING))
                .or(() -> tests.listByReading().map(this::listing))
                .orElseThrow(
                        () -> survey.refusal(
                                "without a solution, the " + framework.title() + " tests cannot be listed: " + obstacle
                                        + ". Name one in gavel.yaml, as in \"reference: solution\", or mend the tests, or run them by a \"command\"."));
        if (!disabled.isEmpty()) {
            warnings.add("Disabled, and so worth nothing: " + Excerpt.names(disabled) + ".");
        }
        part.write(PartNote.LISTED, Lists.transform(listing.units(), TestSpec.Unit::id));
        Trial byNothing = run(listing, Layout.NOTHING);
        if (bySolution.isEmpty()) {
            byNothing.requireFitting("no code", false);
        }
        part.write(PartNote.PERMITTED, permitted);
        return tests.mayCheckStyle() ? asStyle(byNothing) : byNothing.withoutFreePoints(warnings);
    }

    /** The named starter fills gaps, or else the project's own code unless that passes most tests. */
    private SortedMap<String, ByteSource> filling(SortedMap<String, ByteSource> own, Optional<Trial> byOwn)
            throws IOException {
        boolean mayBeSolution =
                byOwn.filter(trial -> 2 * trial.passed() > trial.runs().size()).isPresent();
        SortedMap<String, ByteSource> filling = new TreeMap<>(Maps.filterEntries(
                own,
                file -> (!mayBeSolution && project.starter().isEmpty())
                        || framework.onlyDeclares(file.getKey(), file.getValue())));
        filling.putAll(project.starter());
        part.put(PartPlace.STARTER, filling);
        SortedMap<String, ByteSource> withheld = new TreeMap<>();
        if (project.starter().isEmpty()) {
            withheld.putAll(project.unused());
            withheld.putAll(
                    project.reference().isEmpty()
                                    && survey.host().assignment().files().isEmpty()
                            ? own
                            : Map.of());
        }
        withheld.keySet().removeAll(filling.keySet());
        part.put(PartPlace.WITHHELD, withheld);
        return filling;
    }

    private Optional<Trial> bySolution(
            SortedMap<String, ByteSource> own, Optional<Trial> byOwn, Map<String, ByteSource> filling) {
        if (!survey.reference().isEmpty()) {
            Trial trial = trial(Layout.of(project.reference()).filled(filling))
                    .orElseThrow(() -> survey.refusal("with the reference, the " + framework.title()
                            + " tests cannot be listed: " + obstacle + ". Mend one or the other."));
            trial.requireFitting("the reference", false);
            return Optional.of(trial);
        }
        if (byOwn.filter(Trial::isSolution).isPresent()) {
            solution = own;
            return byOwn;
        }
        SortedMap<String, ByteSource> found = project.placed(survey.solutionFolder());
        Optional<Trial> byFound = found.isEmpty()
                ? Optional.empty()
                : trial(Layout.of(found).filled(filling)).filter(Trial::isSolution);
        solution = byFound.isPresent() ? found : solution;
        return byFound;
    }

    /** A command that passes with no work is a check of style, unless the project may hold the solution that it passes with. */
    private TestFramework.Listing asStyle(Trial byNothing) throws IOException {
        boolean free = byNothing.passed() == byNothing.runs().size();
        if (free && !project.unsure().isEmpty()) {
            throw survey.refusal("the command passes without any of a student's files, perhaps by your "
                    + Excerpt.names(project.unsure()) + ". In gavel.yaml, list what students write under \"files\".");
        }
        if (free) {
            warnings.add(
                    "The command passes without any of a student's files. That is right only for a check of style.");
        }
        part.flag(PartNote.FREE, free);
        return byNothing.listing();
    }

    private Optional<Trial> trial(Layout layout) {
        return list(layout).map(listing -> run(listing, layout));
    }

    private Trial run(TestFramework.Listing listing, Layout layout) {
        List<String> ids = Lists.transform(listing.units(), TestSpec.Unit::id);
        Map<String, UnitRun> runs = tests.run(ids, layout, limits, suspicion -> permitted.add(suspicion.word()));
        return Trial.of(
                listing,
                ids.stream().map(id -> requireNonNull(runs.get(id))).toList(),
                survey.declared().place());
    }

    private Optional<TestFramework.Listing> list(Layout layout) {
        LaidTests.Catalogue catalogue = tests.list(layout, limits);
        obstacle = catalogue.obstacle().isEmpty() ? obstacle : UnitResults.oneLine(catalogue.obstacle());
        return catalogue.obstacle().isEmpty() ? Optional.of(listing(catalogue)) : Optional.empty();
    }

    private TestFramework.Listing listing(LaidTests.Catalogue catalogue) {
        if (catalogue.tests().isEmpty() || catalogue.tests().size() > DescribedTest.MOST) {
            throw survey.refusal(
                    catalogue.tests().isEmpty()
                            ? framework.title() + " finds no test to run. Write one, or enable it."
                            : "a dataset has at most " + DescribedTest.MOST
                                    + " unit tests. Make several datasets, or fewer cases.");
        }
        disabled = catalogue.disabled();
        return DescribedTest.listing(catalogue.tests(), survey.declared(), Duration.ZERO);
    }
}
