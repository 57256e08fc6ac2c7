package gavel.internal.author.export;

import com.google.common.base.Splitter;
import gavel.internal.base.text.FileNames;
import gavel.internal.problem.PackageFiles;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;

/** Gives out paths that the package format does not ignore, and none of them twice. */
final class PackageNames {
    private final Set<String> taken = new HashSet<>();

    /** The folder, which ends in a slash, and then the path, changed as little as it must be. */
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

    private static String plain(String name) {
        return PackageFiles.isIgnored(name)
                ? Normalizer.normalize(name, Normalizer.Form.NFD)
                        .replaceAll("\\p{M}", "")
                        .replaceAll("[^\\w.-]|^[.-]", "_")
                : name;
    }
}
