package gavel.internal.languages.jvm.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Suppliers;
import com.google.common.io.ByteSource;
import com.google.common.io.MoreFiles;
import gavel.internal.base.cache.Cache;
import gavel.internal.base.cache.Key;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.file.Contents;
import gavel.internal.inside.junit.JunitMain;
import gavel.internal.program.Jars;
import gavel.internal.sandbox.Command;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** JUnit, AssertJ and Hamcrest, which come with Gavel, as files for the sandbox. */
public final class JunitJars {
    static final String MOUNT = "junit";

    /** Tells JUnit of the extension that steers it. */
    private static final String SERVICES = "services";

    private static final List<String> USUAL = List.of(
            "junit-platform-commons",
            "junit-platform-engine",
            "junit-platform-launcher",
            "junit-jupiter-api",
            "junit-jupiter-engine",
            "junit-jupiter-params",
            "opentest4j",
            "apiguardian-api",
            "junit-vintage-engine",
            "junit",
            "hamcrest",
            "assertj-core",
            "junit-platform-suite-api");

    /** Only AssertJ's soft assertions need it, and it is large. So it comes last, where a JVM seldom opens it. */
    private static final String RARE = "byte-buddy";

    private final Supplier<String> hash = Suppliers.memoize(() ->
            Key.ofOwnFile(shipped().map(JunitJars::size).toList().toString().getBytes(UTF_8)));
    private final Supplier<Path> folder;
    private final Supplier<Set<String>> contents = Suppliers.memoize(this::readContents);

    public JunitJars(Cache cache) {
        folder = Suppliers.memoize(() -> cache.get(MOUNT, hash(), JunitJars::unpack));
    }

    private static Stream<String> shipped() {
        return Stream.concat(USUAL.stream(), Stream.of(RARE));
    }

    private static ByteSource resource(String name) {
        URL url = JunitJars.class.getResource("junit/" + name + ".jar");
        if (url == null) {
            throw new JudgeFailure("Gavel's own files are damaged (" + name + ".jar is missing). Install it again.");
        }
        return com.google.common.io.Resources.asByteSource(url);
    }

    /** Sizes tell releases apart, and can be had without unpacking anything. */
    private static long size(String name) {
        try {
            URL url = JunitJars.class.getResource("junit/" + name + ".jar");
            return url == null
                    ? -1
                    : url.getProtocol().equals("file")
                            ? Files.size(Path.of(URI.create(url.toString())))
                            : url.openConnection().getContentLengthLong();
        } catch (IOException e) {
            throw new JudgeFailure("Reading Gavel's own files", e);
        }
    }

    private static void unpack(Path folder) throws IOException {
        for (String name : shipped().toList()) {
            resource(name).copyTo(MoreFiles.asByteSink(folder.resolve(name + ".jar")));
            Jars.stamp(folder.resolve(name + ".jar"));
        }
        Jars.write(
                folder.resolve(SERVICES + ".jar"),
                Contents.wrap(Map.of(
                        "META-INF/services/org.junit.jupiter.api.extension.Extension",
                        (JunitMain.class.getPackageName() + ".TestSelector\n").getBytes(UTF_8))));
    }

    public String hash() {
        return hash.get();
    }

    Path folder() {
        return folder.get();
    }

    private static String seen(String name) {
        return Command.path(MOUNT) + "/" + name + ".jar";
    }

    /** The jars' paths in the sandbox. */
    static List<String> usual() {
        return Stream.concat(Stream.of(SERVICES), USUAL.stream())
                .map(JunitJars::seen)
                .toList();
    }

    static String rare() {
        return seen(RARE);
    }

    /** Whether one of them has a class of this full name. */
    public boolean has(String type) {
        return contents.get().contains(type.replace('.', '/') + ".class");
    }

    private Set<String> readContents() {
        Set<String> paths = new HashSet<>();
        for (String name : USUAL) {
            try (java.util.zip.ZipFile jar =
                    new java.util.zip.ZipFile(folder().resolve(name + ".jar").toFile())) {
                jar.stream().forEach(entry -> paths.add(entry.getName()));
            } catch (IOException e) {
                throw new JudgeFailure("Reading the cache", e);
            }
        }
        return paths;
    }
}
