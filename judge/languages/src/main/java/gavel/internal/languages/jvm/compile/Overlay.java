package gavel.internal.languages.jvm.compile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import com.google.common.io.ByteSource;
import gavel.internal.base.text.Excerpt;
import gavel.internal.judge.compile.IncludedFiles;
import gavel.internal.judge.unit.World;
import gavel.internal.languages.jvm.project.JavaNote;
import gavel.internal.submission.Bundle;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A submission laid over the teacher's project: the starter's classes are there unless the student has them. */
final class Overlay {
    /** The folder under which the compiler gets the starter's sources. */
    static final String FOLDER = IncludedFiles.FOLDER + "starter/";

    private final TestedProject project;

    /** The student's own and the starter's, with the teacher's included ones. */
    private final SortedMap<String, byte[]> sources;

    /** The full names of the classes that the student has, even as unchanged copies. */
    private final Set<String> handedIn;

    /** The sources have been moved to their packages. {@code classes} are those that came without a source. */
    Overlay(TestedProject project, SortedMap<String, byte[]> repaired, Set<String> classes) {
        this.project = project;
        sources = new TreeMap<>(repaired);
        Set<String> compiled = classes.stream().map(TeacherPrecedence::owner).collect(toSet());
        handedIn = Sets.union(compiled, declared(Maps.filterKeys(repaired, Overlay::isOwn)));
        // What has nothing to do with the assignment does not earn what the starter passes.
        if (handedIn.stream().map(JavaOutline::simpleName).anyMatch(project::knows)) {
            Set<String> given = project.starter().values().stream()
                    .map(Overlay::withoutSpace)
                    .collect(toSet());
            sources.entrySet()
                    .removeIf(source -> isOwn(source.getKey()) && given.contains(withoutSpace(source.getValue())));
            Set<String> present = Sets.union(compiled, declared(sources));
            project.starter()
                    .forEach((path, source) -> TeacherPrecedence.without(source, present)
                            .ifPresent(rest -> sources.put(FOLDER + path, rest)));
        }
    }

    private static boolean isOwn(String path) {
        return !path.startsWith(IncludedFiles.FOLDER);
    }

    static boolean isStarter(String path) {
        return path.startsWith(FOLDER);
    }

    private static String withoutSpace(byte[] source) {
        return new String(source, UTF_8).replaceAll("\\s++", " ").strip();
    }

    private static Set<String> declared(Map<String, byte[]> sources) {
        return sources.values().stream()
                .flatMap(source -> JavaOutline.of(source).fullNames())
                .map(TeacherPrecedence::topLevel)
                .collect(toSet());
    }

    SortedMap<String, byte[]> sources() {
        return sources;
    }

    /** Why these compiler's messages may be the problem's fault, if they may. */
    Optional<String> excuse(String messages) {
        World world = project.world();
        List<String> lacking = world.read(JavaNote.LACKING);
        Optional<String> library = Pattern.compile("package (\\S++) does not exist")
                .matcher(messages)
                .results()
                .map(found -> found.group(1))
                .filter(name -> lacking.contains(name) || world.has(JavaNote.FAULTS))
                .findFirst()
                .map(name -> "The submission needs the package " + name + ", which the project may be meant to have. "
                        + world.read(JavaNote.FAULTS).stream()
                                .findFirst()
                                .orElse("List its jar under \"libraries\" in gavel.yaml."));
        return library.or(
                () -> withheld(TestedProject.wordsIn(messages.getBytes(UTF_8)).collect(toSet())));
    }

    /** A solution never fills a gap, but students may have been given some of its classes. */
    private Optional<String> withheld(Set<String> wanted) {
        List<String> all = project.world().read(JavaNote.WITHHELD);
        List<String> missing = all.stream()
                .filter(type -> !handedIn.contains(type) && wanted.contains(JavaOutline.simpleName(type)))
                .toList();
        return Optional.of(
                        "The submission lacks " + Excerpt.names(Lists.transform(missing, JavaOutline::simpleName))
                                + ", which only the project's solution has. In gavel.yaml, list what students are given under \"starter\", or name the solution as the \"reference\" if they write it all.")
                .filter(any -> !missing.isEmpty() && !Collections.disjoint(all, handedIn));
    }

    /**
     * @param compiled the paths of the sources that the program was made of
     * @param resources the student's own, by their paths on the class path
     * @param excuse why what was left out of it may be the problem's fault
     */
    Enclosures enclosures(
            Set<String> compiled, SortedMap<String, ByteSource> resources, Bundle bundle, Optional<String> excuse) {
        Map<String, byte[]> used = Maps.filterKeys(sources, compiled::contains);
        Map<String, byte[]> filled = Maps.filterKeys(used, Overlay::isStarter);
        List<String> roots = project.world().read(JavaNote.WORK_ROOTS);
        SortedMap<String, ByteSource> tree = new TreeMap<>();
        resources.forEach((path, file) -> tree.put(roots.get(1) + path, file));
        // Where the student's class shared a file with others of the starter's, the student's file has that name.
        filled.forEach(
                (path, source) -> tree.put(roots.get(0) + JavaOutline.of(source).path(path), ByteSource.wrap(source)));
        Maps.filterKeys(used, Overlay::isOwn)
                .forEach((path, source) ->
                        tree.put(roots.get(0) + JavaOutline.of(source).path(path), ByteSource.wrap(source)));

        List<Enclosures.Doubt> doubts = new ArrayList<>(EditedTests.in(bundle, project));
        excuse.or(() -> withheld(project.testWords()))
                .ifPresent(reason -> doubts.add(new Enclosures.Doubt(false, "", reason)));
        if (project.world().has(JavaNote.NEARLY_SOLVED)) {
            doubts.addAll(unearned(declared(Maps.filterKeys(used, Overlay::isOwn)), filled.values()));
        }
        return new Enclosures(List.copyOf(new TreeSet<>(declared(filled))), doubts, tree);
    }

    /** Code that passes most tests may be a solution with a flaw. So a test class that reaches only such code holds the mark. */
    private List<Enclosures.Doubt> unearned(Set<String> own, Collection<byte[]> filled) {
        Set<String> reaching = Stream.concat(own.stream(), handedIn.stream())
                .map(JavaOutline::simpleName)
                .collect(toCollection(HashSet::new));
        List<JavaOutline> others = new ArrayList<>(project.tests());
        filled.forEach(source -> others.add(JavaOutline.of(source)));
        for (int before = -1; before != others.size(); ) {
            before = others.size();
            List<JavaOutline> found = others.stream()
                    .filter(file -> !Collections.disjoint(file.words(), reaching))
                    .toList();
            found.forEach(file -> file.typeNames().forEach(reaching::add));
            others.removeAll(found);
        }
        Set<String> starter = declared(Maps.filterKeys(sources, Overlay::isStarter)).stream()
                .map(JavaOutline::simpleName)
                .collect(toSet());
        return TeacherPrecedence.fullNames(others.stream()
                        .filter(file -> project.tests().contains(file) && !Collections.disjoint(file.words(), starter))
                        .toList())
                .stream()
                .sorted()
                .map(
                        type -> new Enclosures.Doubt(
                                true,
                                type,
                                JavaOutline.simpleName(type)
                                        + " passes by the project's own code, which passes most tests and may be a solution. In gavel.yaml, list what students are given under \"starter\"."))
                .toList();
    }
}
