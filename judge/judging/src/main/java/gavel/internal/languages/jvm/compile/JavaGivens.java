package gavel.internal.languages.jvm.compile;

import com.google.common.collect.Maps;
import com.google.common.io.ByteSource;
import gavel.internal.base.file.Contents;
import gavel.internal.base.text.Encoding;
import gavel.internal.languages.command.Sources;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * What a teacher adds to a Java submission, and expects of it.
 *
 * @param sources compiled with it, by file name
 * @param outlines those of the sources, in their order
 * @param library the files of the teacher's jars
 * @param tests the JUnit tests that will be run on it
 * @param started whether it needs a main method, which JUnit's tests do not
 * @param hash changes when any of these does
 */
public record JavaGivens(
        SortedMap<String, byte[]> sources,
        List<JavaOutline> outlines,
        SortedMap<String, ByteSource> library,
        List<JavaOutline> tests,
        boolean started,
        String hash) {
    public static final JavaGivens NONE =
            new JavaGivens(new TreeMap<>(), List.of(), new TreeMap<>(), List.of(), true, "");

    public static final JavaGivens UNSTARTED =
            new JavaGivens(new TreeMap<>(), List.of(), new TreeMap<>(), List.of(), false, "unstarted");

    /** The folder in which compilers' messages show the teacher's files, in any language. */
    public static final String FOLDER = "teacher/";

    /** Those of the test libraries that come with Gavel, and Gavel's own. */
    private static final Pattern RESERVED = Pattern.compile(
            "(org[./](junit|opentest4j|hamcrest|assertj|apiguardian)|junit|net[./]bytebuddy|gavel[./]internal)([./].*)?");

    /** Of a package's name or a path. */
    public static boolean isReserved(String name) {
        return RESERVED.matcher(name).matches();
    }

    /** Teachers' files as their editors saved them, made like students'. */
    public static SortedMap<String, byte[]> cleaned(Map<String, ByteSource> sources) {
        return new TreeMap<>(
                Maps.transformValues(sources, source -> Sources.plain(Encoding.text(Contents.read(source)))));
    }

    /** Of a program's files, the paths of the classes that are not the teacher's. */
    public Set<String> ownClasses(SortedMap<String, byte[]> files) {
        return Fitting.own(Contents.wrap(files), this).keySet();
    }

    boolean tested() {
        return !tests.isEmpty();
    }

    /** Whether the JDK or a library has this package, so that no submission is meant to. */
    public boolean isLibrary(String packageName) {
        String folder = packageName.replace('.', '/');
        return packageName.matches("javax?\\..*")
                || isReserved(packageName)
                || !library.subMap(folder + "/", folder + "0").isEmpty();
    }
}
