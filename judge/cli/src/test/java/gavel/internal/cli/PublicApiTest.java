package gavel.internal.cli;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.reflect.ClassPath;
import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChangeType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Code that follows a release's manual and Javadoc still compiles, and still links, against today's classes. */
class PublicApiTest {
    /** Users only call these, so a new abstract method breaks nobody. */
    private static final Set<String> ONLY_GAVEL_IMPLEMENTS =
            Set.of("gavel.kit.Input", "gavel.kit.Terms", "gavel.kit.Tokens");

    /** Users get these from Gavel and read them through their accessors. The manual never shows one being made. */
    private static final Pattern ONLY_GAVEL_MAKES =
            Pattern.compile("gavel\\.api\\.(\\w*Result|Counterexample|Grades|StudentGrade|ProblemGrade|GeneratedTest)");

    /** These were records, and are now views of the judge's own result. */
    private static final Set<String> NO_LONGER_RECORDS =
            Set.of("gavel.api.Result", "gavel.api.DatasetResult", "gavel.api.TestResult");

    @TempDir
    Path folder;

    static List<Path> releasedJars() throws IOException {
        try (Stream<Path> files = Files.walk(Released.ALL_RELEASES, 2)) {
            return files.filter(file -> file.toString().endsWith(".jar"))
                    .map(Released.ALL_RELEASES::relativize)
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("releasedJars")
    void noChangeIsIncompatible(Path jar) throws IOException {
        Path released = Released.ALL_RELEASES.resolve(jar);

        List<JApiClass> types = compare(released, todaysJar(packagesOf(released)));

        assertThat(types).anyMatch(type -> type.getOldClass().isPresent());
        assertThat(types.stream().flatMap(PublicApiTest::incompatibilities).toList())
                .as("what breaks the users of %s", jar)
                .isEmpty();
    }

    private static Set<String> packagesOf(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.endsWith(".class") && name.contains("/"))
                    .map(name -> name.substring(0, name.lastIndexOf('/')).replace('/', '.'))
                    .collect(toSet());
        }
    }

    /** These packages' classes, from whichever modules hold them now. */
    private Path todaysJar(Set<String> packages) throws IOException {
        Path jar = folder.resolve("today.jar");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (ClassPath.ClassInfo type :
                    ClassPath.from(getClass().getClassLoader()).getAllClasses()) {
                if (packages.contains(type.getPackageName())) {
                    zip.putNextEntry(new ZipEntry(type.getResourceName()));
                    type.asByteSource().copyTo(zip);
                }
            }
        }
        return jar;
    }

    private static List<JApiClass> compare(Path released, Path today) {
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.setAccessModifier(AccessModifier.PROTECTED);
        options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
        options.setOldClassPath(List.of(released.toString()));
        options.setNewClassPath(List.of(today.toString()));
        return new JarArchiveComparator(options)
                .compare(
                        new JApiCmpArchive(released.toFile(), "released"), new JApiCmpArchive(today.toFile(), "today"));
    }

    private static Stream<String> incompatibilities(JApiClass type) {
        String name = type.getFullyQualifiedName();
        List<String> found = new ArrayList<>();
        found.addAll(incompatibilities(name, "", type));
        if (!NO_LONGER_RECORDS.contains(name)) {
            found.addAll(incompatibilities(name, "", type.getSuperclass()));
        }
        type.getInterfaces()
                .forEach(face -> found.addAll(incompatibilities(name, " as " + face.getFullyQualifiedName(), face)));
        if (!ONLY_GAVEL_MAKES.matcher(name).matches()) {
            type.getConstructors().forEach(constructor -> found.addAll(incompatibilities(name, "()", constructor)));
        }
        type.getMethods()
                .forEach(method -> found.addAll(incompatibilities(name, "." + method.getName() + "()", method)));
        type.getFields().forEach(field -> found.addAll(incompatibilities(name, "." + field.getName(), field)));
        return found.stream();
    }

    private static List<String> incompatibilities(String type, String member, JApiCompatibility element) {
        return element.getCompatibilityChanges().stream()
                .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
                .filter(change -> change.getType() != JApiCompatibilityChangeType.METHOD_ADDED_TO_INTERFACE
                        || !ONLY_GAVEL_IMPLEMENTS.contains(type))
                .map(change -> type + member + ": " + change.getType())
                .toList();
    }
}
