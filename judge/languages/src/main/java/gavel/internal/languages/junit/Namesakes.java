package gavel.internal.languages.junit;

import com.google.common.base.Splitter;
import gavel.internal.languages.jvm.compile.JavaOutline;
import gavel.internal.languages.jvm.compile.TeachersJava;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Decides which names in a teacher's tests are a library's. Java would take a student's {@code Test} or {@code Math} for it. But
 * a student's {@code Stack} may be just what the tests are for.
 */
final class Namesakes {
    private Namesakes() {}

    /**
     * The full names that a submission's classes would need, to pass for a library's.
     *
     * @param own the simple names of classes that students are known to write
     * @param gaps what the tests miss when there is no submission at all
     */
    static List<String> hidden(
            TestSources tests, Predicate<String> isLibraryClass, Set<String> own, List<String> gaps) {
        Set<String> asked = new HashSet<>(own);
        gaps.forEach(gap -> Splitter.onPattern("\\W+").split(gap).forEach(asked::add));
        tests.outlines().stream().flatMap(JavaOutline::typeNames).forEach(name -> asked.add(subject(name)));
        Set<String> hidden = new TreeSet<>();
        for (JavaOutline file : tests.outlines()) {
            Stream.concat(Stream.of("java.lang"), file.wholeImports())
                    .forEach(folder -> file.words().stream()
                            .filter(word -> Character.isUpperCase(word.charAt(0))
                                    && (TeachersJava.isReserved(folder) || !asked.contains(word))
                                    && isLibraryClass.test(folder + "." + word))
                            .forEach(word -> hidden.add(JavaOutline.qualified(file.packageName(), word))));
        }
        return List.copyOf(hidden);
    }

    /** The class that a test class of this name is usually about. */
    static String subject(String testClass) {
        return testClass.replaceAll("^Test|Test(s|er|Case)?$", "");
    }
}
