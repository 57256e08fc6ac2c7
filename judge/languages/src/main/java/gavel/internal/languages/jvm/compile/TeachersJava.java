package gavel.internal.languages.jvm.compile;

import com.google.common.collect.Maps;
import com.google.common.io.ByteSource;
import gavel.internal.base.cache.Key;
import gavel.internal.base.fault.UserError;
import gavel.internal.base.file.Contents;
import gavel.internal.base.text.Encoding;
import gavel.internal.base.text.FileNames;
import gavel.internal.judge.given.GivenFiles;
import gavel.internal.judge.given.TeacherFiles;
import gavel.internal.languages.command.Sources;
import gavel.internal.languages.jvm.project.JavaPlace;
import gavel.internal.languages.jvm.runtime.JunitJars;
import gavel.internal.problem.Assignment;
import gavel.internal.submission.Bundle;
import gavel.internal.submission.Intake;
import gavel.internal.submission.Rejected;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a teacher adds to a Java submission, and expects of it.
 *
 * @param sources compiled with it, by file name
 * @param outlines those of the sources, in their order
 * @param library the files of the teacher's jars
 * @param project null unless JUnit tests will be run on it
 * @param started whether it needs a main method, which JUnit's tests do not
 * @param hash changes when any of these does
 */
public record TeachersJava(
        SortedMap<String, byte[]> sources,
        List<JavaOutline> outlines,
        SortedMap<String, ByteSource> library,
        @Nullable TestedProject project,
        boolean started,
        String hash) {
    public static final TeachersJava NONE =
            new TeachersJava(new TreeMap<>(), List.of(), new TreeMap<>(), null, true, "");

    public static final TeachersJava UNSTARTED =
            new TeachersJava(new TreeMap<>(), List.of(), new TreeMap<>(), null, false, "unstarted");

    /** The id of Java among the languages. */
    public static final String JAVA = "java";

    /** The packages of the test libraries that come with Gavel, and Gavel's own. */
    private static final Pattern RESERVED = Pattern.compile(
            "(org[./](junit|opentest4j|hamcrest|assertj|apiguardian)|junit|net[./]bytebuddy|gavel[./]internal)([./].*)?");

    /** Whether a package's name, or a path, lies in one of the reserved packages. */
    public static boolean isReserved(String name) {
        return RESERVED.matcher(name).matches();
    }

    public static TeachersJava of(TeacherFiles given, JunitJars shipped) {
        if (given.hash().isEmpty()) {
            return NONE;
        }
        Assignment assignment = given.problem().rules().assignment();
        SortedMap<String, ByteSource> files = given.included(JAVA);
        SortedMap<String, ByteSource> library = inJars(files);
        TestedProject project = assignment.units().isEmpty() ? null : TestedProject.of(assignment, shipped);
        boolean started = project == null || given.problem().hasInputs();
        // Tests have the libraries on their class path, and a program that is started needs them in its own jar.
        if (started) {
            library.putAll(inJars(
                    project == null
                            ? GivenFiles.named(assignment.libraries())
                            : project.world().files(JavaPlace.JARS)));
        }
        // A teacher's own copy of JUnit is of no use there.
        library.keySet()
                .removeIf(path ->
                        project != null && (isReserved(path) || path.startsWith("META-INF/services/org.junit")));
        SortedMap<String, byte[]> sources = sourcesAmong(files);
        return new TeachersJava(
                sources,
                sources.values().stream().map(JavaOutline::of).toList(),
                library,
                project,
                started,
                Key.of(given.hash(), started));
    }

    /** The Java sources among a teacher's files, cleaned as students' are. */
    public static SortedMap<String, byte[]> sourcesAmong(Map<String, ByteSource> files) {
        return new TreeMap<>(Maps.transformValues(
                Maps.filterKeys(
                        files, path -> FileNames.extension(path).equals("java") && !path.endsWith("module-info.java")),
                source -> Sources.plain(Encoding.text(Contents.read(source)))));
    }

    /** The files in these jars, and in the jars in these folders. An earlier one's win. */
    private static SortedMap<String, ByteSource> inJars(Map<String, ByteSource> files) {
        SortedMap<String, ByteSource> all = new TreeMap<>();
        files.forEach((name, jar) -> {
            if (FileNames.extension(name).equals("jar")) {
                try (Bundle unpacked = Intake.read(FileNames.last(name), Contents.read(jar), GivenFiles.MOST_BYTES)) {
                    unpacked.files().forEach((path, content) -> {
                        String inner = path.substring(path.indexOf('/') + 1);
                        if (!inner.endsWith(".java")
                                && !inner.endsWith("module-info.class")
                                && (!inner.startsWith("META-INF/") || inner.startsWith("META-INF/services/"))) {
                            all.putIfAbsent(inner, ByteSource.wrap(Contents.read(content)));
                        }
                    });
                } catch (Rejected e) {
                    throw new UserError("The library " + name + " cannot be used, and may unpack to at most "
                            + GivenFiles.MOST_BYTES + ": " + e.getMessage());
                }
            }
        });
        return all;
    }

    /** Of a program's files, the paths of the classes that are not the teacher's. */
    public Set<String> ownClasses(SortedMap<String, byte[]> files) {
        return TeacherPrecedence.own(Contents.wrap(files), this).keySet();
    }

    boolean tested() {
        return project != null;
    }

    List<JavaOutline> tests() {
        return project == null ? List.of() : project.tests();
    }

    /** Whether the JDK or a library has this package, so that no submission is meant to. */
    boolean isLibrary(String packageName) {
        String folder = packageName.replace('.', '/');
        return packageName.matches("javax?\\..*")
                || isReserved(packageName)
                || (project != null
                        && !packageName.isEmpty()
                        && project.libraryPackages().contains(packageName))
                || !library.subMap(folder + "/", folder + "0").isEmpty();
    }
}
