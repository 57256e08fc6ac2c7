package gavel.internal.languages.junit;

import com.google.common.collect.Iterables;
import com.google.common.io.ByteSource;
import com.google.common.io.MoreFiles;
import gavel.internal.base.cache.Key;
import gavel.internal.base.fault.UserError;
import gavel.internal.base.text.FileNames;
import gavel.internal.base.unit.Size;
import gavel.internal.judge.unit.World;
import gavel.internal.languages.jvm.project.JavaNote;
import gavel.internal.languages.jvm.project.JavaPlace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipFile;

/** Copies a project's jars into its world, each to its place on the class path. */
final class ProjectJars {
    private static final Size MOST_BYTES = Size.mib(256);

    /** A class of each part of the JUnit Platform that Gavel's runner needs. The launcher has this one from 1.8 on. */
    private static final List<String> PLATFORM = List.of(
            "org/junit/platform/commons/JUnitException.class",
            "org/junit/platform/engine/TestEngine.class",
            "org/junit/platform/launcher/LauncherSessionListener.class",
            "org/junit/jupiter/api/Test.class",
            "org/junit/jupiter/engine/JupiterTestEngine.class",
            "org/junit/jupiter/params/ParameterizedTest.class",
            "org/junit/vintage/engine/VintageTestEngine.class");

    /** A class of each other library that comes with Gavel. JUnit 4 has this one from 4.12 on, and the Platform runs no older one. */
    private static final List<String> BESIDES = List.of(
            "org/junit/runners/parameterized/TestWithParameters.class",
            "org/opentest4j/AssertionFailedError.class",
            "org/hamcrest/Matcher.class",
            "org/hamcrest/Matchers.class",
            "org/assertj/core/api/Assertions.class");

    private ProjectJars() {}

    static void gather(List<Path> jars, List<Path> testJars, World world) throws IOException {
        Map<Path, List<String>> marks = new LinkedHashMap<>();
        long bytes = 0;
        for (Path jar : Iterables.concat(jars, testJars)) {
            marks.put(jar, marksIn(jar));
            bytes += Files.size(jar);
            if (bytes > MOST_BYTES.bytes()) {
                throw new UserError(jar + ": a project's jars may have " + MOST_BYTES
                        + " in all. Leave out those that its tests do not need.");
            }
        }
        boolean ownPlatform =
                marks.values().stream().flatMap(List::stream).toList().containsAll(PLATFORM);
        Map<JavaPlace, Integer> counts = new EnumMap<>(JavaPlace.class);
        List<String> names = new ArrayList<>();
        for (Map.Entry<Path, List<String>> jar : marks.entrySet()) {
            List<String> has = jar.getValue();
            boolean framework = Collections.disjoint(has, PLATFORM) ? !has.isEmpty() : ownPlatform;
            JavaPlace place = framework
                    ? JavaPlace.FRAMEWORK_JARS
                    : jars.contains(jar.getKey()) ? JavaPlace.JARS : JavaPlace.TEST_JARS;
            ByteSource content = MoreFiles.asByteSource(jar.getKey());
            // The number keeps their order.
            String name = "%03d-%s-%s.jar"
                    .formatted(
                            counts.merge(place, 1, Integer::sum),
                            Key.ofContent(content).substring(0, 16),
                            FileNames.stem(FileNames.of(jar.getKey())).replaceAll("[^\\w.-]", "_"));
            world.put(place, Map.of(name, content));
            names.add(place + name);
        }
        world.flag(JavaNote.OWN_PLATFORM, ownPlatform);
        world.write(JavaNote.JARS_HASH, names.isEmpty() ? List.of() : List.of(Key.of(names)));
    }

    private static List<String> marksIn(Path jar) {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return Stream.concat(PLATFORM.stream(), BESIDES.stream())
                    .filter(mark -> zip.getEntry(mark) != null)
                    .toList();
        } catch (IOException e) {
            throw new UserError(jar + " is damaged, or is no jar. Replace it, or remove it.");
        }
    }
}
