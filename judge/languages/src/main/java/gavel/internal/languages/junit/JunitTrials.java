package gavel.internal.languages.junit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.io.ByteSource;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.fault.UserError;
import gavel.internal.base.file.Contents;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.FileNames;
import gavel.internal.judge.compile.Candidate;
import gavel.internal.judge.given.GivenFiles;
import gavel.internal.judge.unit.TestFramework;
import gavel.internal.judge.unit.Trial;
import gavel.internal.judge.unit.World;
import gavel.internal.languages.jvm.compile.JavaOutline;
import gavel.internal.languages.jvm.compile.TeachersJava;
import gavel.internal.languages.jvm.compile.TestedProject;
import gavel.internal.languages.jvm.permit.Permits;
import gavel.internal.languages.jvm.project.JavaNote;
import gavel.internal.languages.jvm.project.JavaPlace;
import gavel.internal.languages.jvm.runtime.JvmProgram;
import gavel.internal.problem.TestSpec;
import gavel.internal.run.Verdict;
import gavel.internal.submission.Bundle;
import gavel.internal.submission.Rejected;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Tries a gathered project with the teacher's own code, and notes in its world what that shows. */
final class JunitTrials {
    private final TestFramework.Workshop workshop;
    private final World world;
    private final Gathering gathering;
    private final SortedMap<String, ByteSource> ownCode;
    private final SortedMap<String, ByteSource> namedStarter;
    private final boolean hasReference;
    private final Set<String> permitted = new TreeSet<>();
    private final List<String> warnings = new ArrayList<>();
    private TestFramework.Setting setting;

    JunitTrials(TestFramework.Workshop workshop, World world, Gathering gathering) {
        this.workshop = workshop;
        this.world = world;
        this.gathering = gathering;
        ownCode = gathering.ownCode();
        List<Path> starter = workshop.problem().rules().assignment().starter();
        namedStarter = new TreeMap<>(Maps.filterEntries(
                GivenFiles.apart(starter),
                file -> FileNames.extension(file.getKey()).equals("java")
                        && !file.getKey().matches(".*(/src/test/.*|module-info\\.java)")
                        && !Junit.isTest(Contents.text(file.getValue(), Junit.LONGEST_READ))));
        hasReference = workshop.problem().authoring().reference() != null;
        warnings.addAll(world.read(JavaNote.FAULTS));
        setting = workshop.setting(world.folder());
    }

    private JunitTests tests(String dataset) {
        return new JunitTests(workshop.part(dataset), setting);
    }

    private UnitListing lister(String dataset, JunitTests tests) {
        return new UnitListing(tests, requireNonNull(workshop.declared().get(dataset)), workshop.limits(dataset));
    }

    private Trial trial(String dataset, JunitTests tests, TestFramework.Listing listing, JvmProgram program) {
        return Trial.of(
                tests,
                listing,
                program,
                workshop.limits(dataset),
                requireNonNull(workshop.declared().get(dataset)).place());
    }

    TestFramework.Findings findings() throws IOException {
        workshop.progress("Trying the unit tests of " + workshop.problem().name());
        JvmProgram nothing = build("class GavelTrial {}")
                .orElseGet(() -> tests(workshop.declared().firstKey()).nothing());
        world.flag(JavaNote.SOLVED, hasReference);
        Set<String> known = noteKnownClasses();
        Map<String, Trial> ofOwn = new TreeMap<>();
        Map<String, List<String>> said = new HashMap<>();
        Optional<JvmProgram> own = build(ownCode);
        for (String dataset : workshop.declared().keySet()) {
            JunitTests tests = tests(dataset);
            UnitListing lister = lister(dataset, tests);
            noteNamesakes(tests, lister, nothing, known);
            if (own.isPresent() && (namedStarter.isEmpty() || !hasReference)) {
                lister.with(own.get(), true)
                        .ifPresent(listing -> ofOwn.put(dataset, trial(dataset, tests, listing, own.get())));
                said.put(dataset, lister.warnings());
            }
        }
        boolean solved = isSolution(ofOwn);
        noteStarter(solved, ofOwn.values());
        Optional<JvmProgram> reference =
                workshop.reference(setting).filter(JvmProgram.class::isInstance).map(JvmProgram.class::cast);
        reference.ifPresent(this::permit);
        Optional<JvmProgram> starter = build(namedStarter);

        Map<String, TestFramework.Listing> listings = new TreeMap<>();
        for (String dataset : workshop.declared().keySet()) {
            JunitTests tests = tests(dataset);
            UnitListing lister = lister(dataset, tests);
            List<String> remarks = new ArrayList<>();
            Trial byOwn = ofOwn.get(dataset);
            TestFramework.Listing listing;
            if (reference.isPresent()) {
                Trial trial = trial(dataset, tests, withReference(lister, reference.get()), reference.get());
                trial.requireFitting("the reference", false);
                listing = trial.passable(remarks);
            } else if (byOwn != null) {
                remarks.addAll(said.getOrDefault(dataset, List.of()));
                if (world.has(JavaNote.NEARLY_SOLVED)) {
                    tests.part().write(JavaNote.NEVER_PASSED, Lists.transform(byOwn.failed(), TestSpec.Unit::id));
                }
                listing = solved ? byOwn.passable(remarks) : byOwn.listing();
            } else {
                listing = withoutSolution(
                        lister,
                        Stream.of(Optional.of(nothing), starter, own)
                                .flatMap(Optional::stream)
                                .toList());
            }
            remarks.addAll(0, lister.warnings());
            listings.put(dataset, withoutFreePoints(dataset, tests, lister, listing, nothing, remarks));
            remarks.forEach(remark -> warnings.add(workshop.about(dataset, remark)));
        }
        world.write(JavaNote.PERMITTED, permitted);
        return new TestFramework.Findings(listings, warnings, solved ? ownCode : new TreeMap<>(), gathering.outside());
    }

    private Optional<JvmProgram> build(String source) {
        return build(Map.of("GavelTrial.java", ByteSource.wrap(source.getBytes(UTF_8))));
    }

    /** Empty if there are no files, or they do not build. What they refer to is permitted to students. */
    private Optional<JvmProgram> build(Map<String, ByteSource> files) {
        try (Bundle empty = Bundle.of("the project's own code", Map.of())) {
            Optional<Candidate> first = files.isEmpty()
                    ? Optional.empty()
                    : setting.assembler().inAnyLanguage(empty.with(files), null).stream()
                            .findFirst();
            first.flatMap(Candidate::failure)
                    .filter(why -> why.verdict() == Verdict.JE)
                    .ifPresent(why -> {
                        throw new JudgeFailure(why.message());
                    });
            Optional<JvmProgram> program =
                    first.flatMap(found -> found.outcome().program()).map(JvmProgram.class::cast);
            program.ifPresent(this::permit);
            return program;
        } catch (Rejected e) {
            return Optional.empty();
        }
    }

    private void permit(JvmProgram program) {
        TeachersJava givens =
                Junit.java(setting.toolchains()).givens(setting.assembler().teacherFiles());
        permitted.addAll(Permits.usedBy(Maps.filterKeys(
                Contents.wrap(program.files()),
                path -> path.endsWith(".class") && !givens.library().containsKey(path))));
    }

    private static List<JavaOutline> outlines(Map<String, ByteSource> files) {
        return TeachersJava.sourcesAmong(files).values().stream()
                .map(JavaOutline::of)
                .toList();
    }

    /** Returns the full names of the classes in the teacher's code. Refuses tests that import what is neither there nor in a jar. */
    private Set<String> noteKnownClasses() throws IOException {
        List<JavaOutline> code = Stream.of(
                        ownCode,
                        namedStarter,
                        workshop.referenceFiles(),
                        setting.assembler().teacherFiles().included(TeachersJava.JAVA))
                .flatMap(files -> outlines(files).stream())
                .toList();
        Set<String> known = code.stream().flatMap(JavaOutline::fullNames).collect(toCollection(TreeSet::new));
        world.write(JavaNote.KNOWN, known);
        TestedProject project = requireNonNull(Junit.java(setting.toolchains())
                .givens(setting.assembler().teacherFiles())
                .project());
        requireWorkingLombok(project, code);
        ProjectImports imports = new ProjectImports(
                project.jars(),
                Stream.concat(code.stream(), project.tests().stream()).toList());
        world.write(JavaNote.LACKING, imports.lacking(code));
        Optional<String> lacking = imports.lackingLibrary(project.tests());
        if (lacking.isPresent() && !hasReference) {
            throw new UserError(
                    workshop.declared().values().iterator().next().place() + ": the JUnit tests import from "
                            + Excerpt.line(lacking.get(), 100) + ", which is in none of the project's jars. "
                            + world.read(JavaNote.FAULTS).stream()
                                    .findFirst()
                                    .orElse(
                                            "Name it as a dependency, or list its jar under \"libraries\" in gavel.yaml. If students write it, name a \"reference\"."));
        }
        return known;
    }

    private void requireWorkingLombok(TestedProject project, List<JavaOutline> code) {
        boolean used = Stream.concat(code.stream(), project.tests().stream())
                .anyMatch(file -> file.words().contains("lombok"));
        if (used
                && project.hasLombok()
                && build("@lombok.Getter class GavelTrial { int a; int b = getA(); }")
                        .isEmpty()) {
            throw new UserError(workshop.project() + ": the project's Lombok does not work with Java "
                    + tests(workshop.declared().firstKey()).jdks().usual().feature()
                    + ". Name a newer Lombok in the build file, or install the JDK that the project is made for.");
        }
    }

    private void noteNamesakes(JunitTests tests, UnitListing lister, JvmProgram nothing, Set<String> known)
            throws IOException {
        Set<String> simple = known.stream().map(JavaOutline::simpleName).collect(toSet());
        tests.part().write(JavaNote.SHADOWING, Namesakes.shadowing(tests.sources(), tests::isLibraryClass, known));
        tests.part()
                .write(
                        JavaNote.HIDDEN,
                        Namesakes.hidden(
                                tests.sources(),
                                tests::isLibraryClass,
                                simple,
                                lister.compile(nothing).gaps()));
    }

    /** Code that only the sandbox or the limits keep from passing is neither taken for a solution nor for a starter. */
    private boolean isSolution(Map<String, Trial> ofOwn) {
        if (ofOwn.size() < workshop.declared().size()) {
            return false;
        }
        if (namedStarter.isEmpty() && ofOwn.values().stream().allMatch(Trial::wouldPassElsewhere)) {
            ofOwn.values().forEach(trial -> trial.requireFitting("the project's own code", true));
        }
        return ofOwn.values().stream().allMatch(Trial::isSolution);
    }

    /** The named starter fills gaps, or else the project's own code unless it is a solution. */
    private void noteStarter(boolean solved, Collection<Trial> ofOwn) throws IOException {
        boolean unnamed = namedStarter.isEmpty();
        world.put(JavaPlace.STARTER, unnamed && !solved ? ownCode : namedStarter);
        world.flag(JavaNote.SOLVED, solved || hasReference);
        world.flag(
                JavaNote.NEARLY_SOLVED,
                unnamed
                        && !solved
                        && 2 * ofOwn.stream().mapToLong(Trial::passed).sum()
                                > ofOwn.stream()
                                        .mapToLong(trial -> trial.runs().size())
                                        .sum());
        if (solved && unnamed) {
            world.write(
                    JavaNote.WITHHELD,
                    outlines(ownCode).stream().flatMap(JavaOutline::fullNames).toList());
            warnings.add(
                    "The project's own code passes every test, so it is the solution, and no submission gets any of it. List what students are given under \"starter\" in gavel.yaml.");
        }
        setting = workshop.setting(world.folder());
    }

    private TestFramework.Listing withReference(UnitListing lister, JvmProgram reference) throws IOException {
        TestClasses classes = lister.compile(reference);
        if (!classes.isWhole()) {
            throw lister.refusal("the JUnit tests do not compile with the reference: "
                    + classes.gaps().stream().findFirst().orElse(classes.failure()) + ". "
                    + world.read(JavaNote.FAULTS).stream().findFirst().orElse("Mend one or the other."));
        }
        return lister.with(reference, true)
                .orElseThrow(() -> lister.refusal(
                        "JUnit cannot list " + lister.obstacle() + ". Mend the tests or the reference."));
    }

    private static TestFramework.Listing withoutSolution(UnitListing lister, List<JvmProgram> models)
            throws IOException {
        for (JvmProgram model : models) {
            Optional<TestFramework.Listing> listing = lister.with(model, false);
            if (listing.isPresent()) {
                return listing.get();
            }
        }
        TestClasses alone = lister.compile(models.get(0));
        throw lister.refusal(
                alone.failure().isEmpty()
                        ? "without a solution, JUnit cannot list " + lister.obstacle()
                                + ". Name one in gavel.yaml, as in \"reference: solution\", or mend the tests."
                        : "the JUnit tests do not compile. Mend them.\n" + alone.failure());
    }

    /** Tests of a {@code Stack} that no code of the teacher's has may pass with the JDK's, and still need the student's. */
    private TestFramework.Listing withoutFreePoints(
            String dataset,
            JunitTests tests,
            UnitListing lister,
            TestFramework.Listing listing,
            JvmProgram nothing,
            List<String> remarks)
            throws IOException {
        boolean unclear = !tests.part().has(JavaNote.SHADOWING)
                && Namesakes.testsALibrarysName(tests.sources(), tests::isLibraryClass);
        return unclear || !lister.compile(nothing).failure().isEmpty()
                ? listing
                : trial(dataset, tests, listing, nothing).withoutFreePoints(remarks);
    }
}
