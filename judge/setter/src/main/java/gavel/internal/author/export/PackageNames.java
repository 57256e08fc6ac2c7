package gavel.internal.author.export;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import com.google.common.collect.Comparators;
import gavel.internal.base.text.FileNames;
import gavel.internal.problem.PackageFiles;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Gives out paths that the package format does not ignore, and none of them twice. */
final class PackageNames {
    private final Set<String> taken = new HashSet<>();

    /** Returns a new path in the folder, which ends in a slash. The name is changed as little as the format demands. */
    String allowed(String folder, String path) {
        String plain =
                Splitter.on('/').splitToStream(path).map(PackageNames::plain).collect(Collectors.joining("/"));
        String stem = FileNames.withoutExtension(plain);
        String free = folder + plain;
        for (int number = 2; !taken.add(free); number++) {
            free = folder + stem + "_" + number + plain.substring(stem.length());
        }
        return free;
    }

    /** Distinct names for the files or folders in one folder. */
    static List<String> distinct(List<String> names) {
        PackageNames given = new PackageNames();
        given.taken.addAll(List.of("test_group", "testdata"));
        return names.stream()
                .map(name -> given.allowed("", name.replace('/', '-')))
                .toList();
    }

    /** Like {@link #distinct}, but numbers the names unless sorting them already gives their order. */
    static List<String> inOrder(List<String> names) {
        List<String> distinct = distinct(names);
        if (Comparators.isInOrder(distinct, Comparator.<String>naturalOrder())) {
            return distinct;
        }
        int digits = Integer.toString(names.size()).length();
        return IntStream.range(0, names.size())
                .mapToObj(i -> Strings.padStart(Integer.toString(i + 1), digits, '0') + "-" + distinct.get(i))
                .toList();
    }

    private static String plain(String name) {
        return PackageFiles.isIgnored(name)
                ? Normalizer.normalize(name, Normalizer.Form.NFD)
                        .replaceAll("\\p{M}", "")
                        .replaceAll("[^\\w.-]|^[.-]", "_")
                : name;
    }
}
