package gavel.internal.languages.jvm.compile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import gavel.internal.inside.javac.CompileServer;
import gavel.internal.judge.unit.World;
import gavel.internal.languages.jvm.permit.Permits;
import gavel.internal.languages.jvm.project.JavaNote;
import gavel.internal.languages.jvm.project.JavaPlace;
import gavel.internal.languages.jvm.runtime.Jdk;
import gavel.internal.languages.jvm.runtime.Jdks;
import gavel.internal.languages.jvm.runtime.JunitJars;
import gavel.internal.problem.Assignment;
import gavel.internal.problem.UnitTests;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The teacher's project that a submission is laid over, read once.
 *
 * @param tests of all datasets
 * @param testWords all that their text names, in strings too
 * @param starter the sources that fill the gaps in a submission, by their paths in the project
 */
public record TestedProject(
        World world,
        JunitJars jars,
        List<JavaOutline> tests,
        Set<String> testWords,
        SortedMap<String, byte[]> starter,
        List<JavaOutline> starterOutlines,
        Set<String> libraryPackages,
        Permits permits) {
    /** No JDK that Gavel runs on compiles for an older one. */
    private static final int OLDEST_RELEASE = 8;

    private static final Pattern WORD = Pattern.compile("[\\p{L}_$][\\p{L}\\p{N}_$]*+");
    private static final String LOMBOK = "lombok/launch/AnnotationProcessorHider$AnnotationProcessor";
    private static final String PREVIEW = "--enable-preview";

    static TestedProject of(Assignment assignment, JunitJars shipped) {
        List<UnitTests.Prepared> all = new TreeMap<>(assignment.units())
                .values().stream().map(UnitTests::requirePrepared).toList();
        World world = new World(all.get(0).folder());
        List<byte[]> sources = all.stream()
                .map(UnitTests.Prepared::part)
                .distinct()
                .flatMap(part -> TeachersJava.sourcesAmong(world.part(part).files(JavaPlace.TESTS)).values().stream())
                .toList();
        List<JavaOutline> tests = sources.stream().map(JavaOutline::of).toList();
        SortedMap<String, byte[]> starter = TeachersJava.sourcesAmong(world.files(JavaPlace.STARTER));
        JunitJars jars = shipped.of(world);
        Set<String> permitted = new HashSet<>(world.read(JavaNote.PERMITTED));
        permitted.addAll(assignment.allow());
        return new TestedProject(
                world,
                jars,
                tests,
                sources.stream().flatMap(TestedProject::wordsIn).collect(toSet()),
                starter,
                starter.values().stream().map(JavaOutline::of).toList(),
                jars.libraryPackages(),
                new Permits(permitted, TeacherPrecedence.fullNames(tests), jars.testPackages()));
    }

    /** In comments and strings too, since a test may find a class by its name. */
    public static Stream<String> wordsIn(byte[] source) {
        return WORD.matcher(new String(source, UTF_8)).results().map(MatchResult::group);
    }

    /** For {@link Jdks#least}. A Lombok breaks on JDKs that are newer than it is, so no second one is tried. */
    public int leastJava() {
        return Math.max(JavaNote.oldestJava(world), hasLombok() ? OLDEST_RELEASE : 0);
    }

    public boolean hasLombok() {
        return jars.hasInLibrary(LOMBOK + ".class");
    }

    public boolean preview() {
        return world.read(JavaNote.COMPILER_OPTIONS).contains(PREVIEW);
    }

    /** The project's options for this JDK. A {@code release} other than 0 takes the place of the project's. */
    public List<String> options(Jdk jdk, int release) {
        List<String> options = new ArrayList<>();
        String flag = "--release";
        int level = 0;
        for (Iterator<String> words = world.read(JavaNote.COMPILER_OPTIONS).iterator(); words.hasNext(); ) {
            String word = words.next();
            if (word.equals("--release") || word.equals("-source")) {
                flag = word;
                level = Math.max(OLDEST_RELEASE, Integer.parseInt(words.next().replaceFirst("^1\\.", "")));
            } else {
                options.add(word);
            }
        }
        if (hasLombok()) {
            options.addAll(List.of(CompileServer.PROCESSOR, LOMBOK.replace('/', '.')));
        }
        // A JDK has only its own preview features.
        level = preview() ? jdk.feature() : release > 0 ? release : level;
        if (level > 0) {
            options.addAll(List.of(release > 0 ? "--release" : flag, Integer.toString(level)));
        }
        return options;
    }

    /** Whether a test class is named for this one, and lies in its package. */
    boolean isSubject(String fullName) {
        return tests.stream()
                .anyMatch(file -> file.typeNames()
                        .anyMatch(test -> JavaOutline.qualified(file.packageName(), subject(test))
                                .equals(fullName)));
    }

    /** The class that a test class of this name is usually about. */
    public static String subject(String testClass) {
        return testClass.replaceAll("^Test|Test(s|er|Case)?$", "");
    }

    /** Whether the teacher's tests or code know a class of this simple name as one of the students'. */
    boolean knows(String type) {
        return (testWords.contains(type)
                        || starterOutlines.stream()
                                .flatMap(JavaOutline::typeNames)
                                .anyMatch(type::equals))
                && tests.stream().flatMap(JavaOutline::typeNames).noneMatch(type::equals);
    }
}
