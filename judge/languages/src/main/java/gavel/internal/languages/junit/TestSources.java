package gavel.internal.languages.junit;

import static java.util.stream.Collectors.toSet;

import com.google.common.collect.Maps;
import com.google.common.io.ByteSource;
import gavel.internal.base.cache.Key;
import gavel.internal.base.text.FileNames;
import gavel.internal.languages.jvm.compile.JavaOutline;
import gavel.internal.languages.jvm.compile.TeachersJava;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The files of one dataset's JUnit tests.
 *
 * @param words all that the sources name
 */
record TestSources(
        SortedMap<String, byte[]> java,
        SortedMap<String, ByteSource> resources,
        List<JavaOutline> outlines,
        Set<String> words,
        String hash) {
    /** {@code listed} are the files under {@code junit}, and {@code resources} those of the project. */
    static TestSources of(SortedMap<String, ByteSource> listed, SortedMap<String, ByteSource> resources) {
        SortedMap<String, ByteSource> files = new TreeMap<>(
                Maps.filterKeys(resources, path -> !FileNames.extension(path).equals("java")));
        files.putAll(listed);
        files.keySet().removeIf(path -> FileNames.extension(path).equals("class"));
        SortedMap<String, byte[]> java = TeachersJava.sourcesAmong(files);
        List<JavaOutline> outlines = java.values().stream().map(JavaOutline::of).toList();
        return new TestSources(
                java,
                Maps.filterKeys(files, path -> !FileNames.extension(path).equals("java")),
                outlines,
                outlines.stream().flatMap(file -> file.words().stream()).collect(toSet()),
                new Key().withFiles(files).done());
    }
}
