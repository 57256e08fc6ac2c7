package gavel.internal.judge.fingerprint;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import gavel.internal.base.cache.Key;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.inside.launch.Launch;
import gavel.kit.Format;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** A hash of Gavel's own classes and resources, which is the same whether they lie in jars or in folders. */
public final class CodeHash {
    private CodeHash() {}

    /** Hashes the modules that these classes are in, and those that run in the sandbox. */
    public static String of(List<Class<?>> classes) {
        return at(Stream.concat(classes.stream(), Stream.of(Format.class, Launch.class))
                .map(CodeHash::origin)
                .distinct()
                .toList());
    }

    static String at(List<Path> origins) {
        SortedMap<String, Long> checksums = new TreeMap<>();
        for (Path origin : origins) {
            try {
                checksums.putAll(Files.isDirectory(origin) ? inFolder(origin) : inJar(origin));
            } catch (IOException e) {
                throw new JudgeFailure("Reading Gavel's own files", e);
            }
        }
        return Key.ofOwnFile(checksums.toString().getBytes(UTF_8));
    }

    private static Path origin(Class<?> type) {
        return Path.of(URI.create(
                type.getProtectionDomain().getCodeSource().getLocation().toString()));
    }

    /** The built supervisor depends on the C compiler that built it, so its sources stand for it. */
    private static boolean counts(String path) {
        return path.startsWith("gavel/")
                && !path.endsWith("/")
                && !path.startsWith("gavel/internal/sandbox/supervisor-");
    }

    /** A jar lists its files' checksums, so nothing is unpacked. */
    private static Map<String, Long> inJar(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream()
                    .filter(entry -> counts(entry.getName()))
                    .collect(Collectors.toMap(ZipEntry::getName, ZipEntry::getCrc, (first, second) -> first));
        }
    }

    private static Map<String, Long> inFolder(Path folder) throws IOException {
        Map<String, Long> checksums = new HashMap<>();
        try (Stream<Path> files = Files.walk(folder.resolve("gavel"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String path = folder.relativize(file).toString();
                if (counts(path)) {
                    checksums.put(
                            path,
                            Hashing.crc32().hashBytes(Files.readAllBytes(file)).padToLong());
                }
            }
        }
        return checksums;
    }
}
