package gavel.internal.languages.jvm.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import com.google.common.base.Suppliers;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import com.google.common.io.ByteSource;
import com.google.common.io.MoreFiles;
import com.google.common.io.Resources;
import gavel.internal.base.cache.Cache;
import gavel.internal.base.cache.Key;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.file.Contents;
import gavel.internal.inside.junit.JunitMain;
import gavel.internal.judge.unit.World;
import gavel.internal.languages.jvm.project.JavaNote;
import gavel.internal.languages.jvm.project.JavaPlace;
import gavel.internal.program.Jars;
import gavel.internal.sandbox.Command;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.ZipFile;

/** The jars that unit tests are compiled and run with, as one folder for the sandbox: a project's own, and those that come with Gavel. */
public final class JunitJars {
    static final String MOUNT = "junit";

    /** Tells JUnit of the extension that steers it. */
    private static final String SERVICES = "services.jar";

    /** These fit only each other, so a project brings all of them or none. */
    private static final List<String> PLATFORM = List.of(
            "junit-platform-commons.jar",
            "junit-platform-engine.jar",
            "junit-platform-launcher.jar",
            "junit-jupiter-api.jar",
            "junit-jupiter-engine.jar",
            "junit-jupiter-params.jar",
            "junit-vintage-engine.jar");

    private static final List<String> BESIDES = List.of(
            "opentest4j.jar",
            "apiguardian-api.jar",
            "junit.jar",
            "hamcrest.jar",
            "assertj-core.jar",
            "junit-platform-suite-api.jar");

    /** Only AssertJ's soft assertions need it, and it is large. So it comes last, where a JVM seldom opens it. */
    private static final String RARE = "byte-buddy.jar";

    private static final Supplier<String> SHIPPED_HASH =
            Suppliers.memoize(() -> Key.ofOwnFile(Stream.of(PLATFORM, BESIDES, List.of(RARE))
                    .flatMap(List::stream)
                    .map(JunitJars::size)
                    .toList()
                    .toString()
                    .getBytes(UTF_8)));

    private final Cache cache;
    private final String ownHash;
    private final Map<String, ByteSource> own = new HashMap<>();
    private final List<String> framework = new ArrayList<>(List.of(SERVICES));
    private final List<String> libraries = new ArrayList<>();
    private final List<String> testLibraries = new ArrayList<>();
    private final Supplier<Path> folder = Suppliers.memoize(this::unpack);
    private final Supplier<Set<String>> inFramework = Suppliers.memoize(() -> pathsIn(framework));
    private final Supplier<Set<String>> inLibraries = Suppliers.memoize(() -> pathsIn(libraries));
    private final Supplier<Set<String>> inTestLibraries = Suppliers.memoize(() -> pathsIn(testLibraries));

    /** Only those that come with Gavel. */
    public JunitJars(Cache cache) {
        this(cache, "");
        framework.addAll(PLATFORM);
        framework.addAll(BESIDES);
    }

    private JunitJars(Cache cache, String ownHash) {
        this.cache = cache;
        this.ownHash = ownHash;
    }

    /** With a project's own jars before these. */
    public JunitJars of(World world) {
        if (!world.has(JavaNote.JARS_HASH)) {
            return this;
        }
        JunitJars jars = new JunitJars(cache, world.word(JavaNote.JARS_HASH));
        jars.add(world.files(JavaPlace.FRAMEWORK_JARS), jars.framework);
        jars.framework.addAll(world.has(JavaNote.OWN_PLATFORM) ? List.of() : PLATFORM);
        jars.framework.addAll(BESIDES);
        jars.add(world.files(JavaPlace.JARS), jars.libraries);
        jars.add(world.files(JavaPlace.TEST_JARS), jars.testLibraries);
        return jars;
    }

    private void add(SortedMap<String, ByteSource> jars, List<String> names) {
        own.putAll(jars);
        names.addAll(jars.keySet());
    }

    private static ByteSource resource(String name) {
        URL url = JunitJars.class.getResource("junit/" + name);
        if (url == null) {
            throw new JudgeFailure("Gavel's own files are damaged (" + name + " is missing). Install it again.");
        }
        return Resources.asByteSource(url);
    }

    /** Sizes tell releases apart, and can be had without unpacking anything. */
    private static long size(String name) {
        try {
            URL url = JunitJars.class.getResource("junit/" + name);
            return url == null
                    ? -1
                    : url.getProtocol().equals("file")
                            ? Files.size(Path.of(URI.create(url.toString())))
                            : url.openConnection().getContentLengthLong();
        } catch (IOException e) {
            throw new JudgeFailure("Reading Gavel's own files", e);
        }
    }

    private Path unpack() {
        return cache.get(MOUNT, hash(), draft -> {
            for (String name : Iterables.concat(framework.subList(1, framework.size()), others())) {
                (own.containsKey(name) ? own.get(name) : resource(name))
                        .copyTo(MoreFiles.asByteSink(draft.resolve(name)));
                Jars.stamp(draft.resolve(name));
            }
            Jars.write(
                    draft.resolve(SERVICES),
                    Contents.wrap(Map.of(
                            "META-INF/services/org.junit.jupiter.api.extension.Extension",
                            (JunitMain.class.getPackageName() + ".TestSelector\n").getBytes(UTF_8))));
        });
    }

    public String hash() {
        return SHIPPED_HASH.get() + ownHash;
    }

    /** Changes with {@link #framework}. The name of a project's jar has a checksum in it. */
    String frameworkHash() {
        return SHIPPED_HASH.get() + framework;
    }

    Path folder() {
        return folder.get();
    }

    private static List<String> seen(List<String> names) {
        return Lists.transform(names, name -> Command.path(MOUNT) + "/" + name);
    }

    private List<String> others() {
        return Stream.of(libraries, testLibraries, List.of(RARE))
                .flatMap(List::stream)
                .toList();
    }

    /** The paths in the sandbox of those that come before all else on the class path. */
    List<String> framework() {
        return seen(framework);
    }

    /** The paths of those that come last. */
    List<String> libraries() {
        return seen(others());
    }

    /** Mockito cannot attach this agent by itself, since that takes a process. */
    Optional<String> agent() {
        return libraries().stream()
                .filter(jar -> jar.contains("byte-buddy-agent"))
                .findFirst();
    }

    /** Whether one of them has a file of this path. */
    public boolean has(String path) {
        return inFramework.get().contains(path) || hasInLibrary(path);
    }

    /** The same for the project's jars other than its framework. */
    public boolean hasInLibrary(String path) {
        return inLibraries.get().contains(path) || inTestLibraries.get().contains(path);
    }

    /** The packages of the project's jars that only the tests use. */
    public Set<String> testPackages() {
        return Sets.difference(packages(inTestLibraries.get()), packages(inLibraries.get()));
    }

    public Set<String> libraryPackages() {
        return packages(Sets.union(inLibraries.get(), inTestLibraries.get()));
    }

    public Set<String> frameworkPackages() {
        return packages(inFramework.get());
    }

    private static Set<String> packages(Set<String> paths) {
        return paths.stream()
                .filter(path -> path.endsWith(".class") && !path.endsWith("module-info.class"))
                .map(path ->
                        path.substring(0, Math.max(0, path.lastIndexOf('/'))).replace('/', '.'))
                .collect(toSet());
    }

    private Set<String> pathsIn(List<String> jars) {
        Set<String> paths = new HashSet<>();
        for (String name : jars) {
            try (ZipFile jar = new ZipFile(folder().resolve(name).toFile())) {
                jar.stream().forEach(entry -> paths.add(entry.getName()));
            } catch (IOException e) {
                throw new JudgeFailure("Reading the cache", e);
            }
        }
        return paths;
    }
}
