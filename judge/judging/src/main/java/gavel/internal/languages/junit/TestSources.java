package gavel.internal.languages.junit;

import static java.util.stream.Collectors.toSet;

import com.google.common.collect.Maps;
import com.google.common.io.ByteSource;
import gavel.internal.base.cache.Key;
import gavel.internal.base.text.FileNames;
import gavel.internal.languages.jvm.compile.JavaOutline;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;

/**
 * The files of one dataset's JUnit tests.
 *
 * @param words all that the sources name
 */
public record TestSources(
        SortedMap<String, byte[]> java,
        SortedMap<String, ByteSource> resources,
        List<JavaOutline> outlines,
        Set<String> words,
        String hash) {
    public static TestSources of(SortedMap<String, byte[]> java, SortedMap<String, ByteSource> files) {
        List<JavaOutline> outlines = java.values().stream().map(JavaOutline::of).toList();
        return new TestSources(
                java,
                Maps.filterKeys(files, path -> !FileNames.extension(path).equals("java")),
                outlines,
                outlines.stream().flatMap(file -> file.words().stream()).collect(toSet()),
                new Key().withFiles(files).done());
    }
}
