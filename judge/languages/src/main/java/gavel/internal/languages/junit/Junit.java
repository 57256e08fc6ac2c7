package gavel.internal.languages.junit;

import static java.util.stream.Collectors.toSet;

import gavel.internal.base.fault.UserError;
import gavel.internal.base.text.Encoding;
import gavel.internal.base.text.FileNames;
import gavel.internal.judge.unit.TestFramework;
import gavel.internal.languages.jvm.compile.TeachersJava;
import gavel.internal.problem.UnitTests;
import gavel.internal.submission.archive.Folder;
import gavel.internal.submission.archive.TreeEntry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** JUnit 4 and 5. Its tests are found where a teacher keeps them: in a Maven or Gradle project, or beside the code that they test. */
public final class Junit implements TestFramework {
    private static final Pattern JUNIT =
            Pattern.compile("(?m)^\\h*+import\\s++(static\\s++)?(org\\.junit|junit\\.framework)\\.");
    private static final int MOST_ENTRIES = 50_000;
    private static final int DEEPEST = 16;
    private static final Pattern OUTPUT = Pattern.compile("(.*/)?(target|build|out|bin)");

    @Override
    public String name() {
        return "junit";
    }

    @Override
    public String title() {
        return "JUnit";
    }

    @Override
    public List<String> projectFolders() {
        return List.of("src", "app", "lib");
    }

    @Override
    public List<String> outputFolders() {
        return List.of("target", "build");
    }

    @Override
    public Tests open(UnitTests declared, Setting setting) {
        return new JunitTests(declared, setting);
    }

    @Override
    public boolean isTest(TreeEntry file) throws IOException {
        return FileNames.extension(file.path()).equals("java")
                && JUNIT.matcher(Encoding.text(file.content().slice(0, 20_000).read()))
                        .find();
    }

    /** The tests of a project, whose own folder may be the one below, as Gradle's {@code app} is. */
    @Override
    public Optional<UnitTests> ofProject(Path folder, String place) {
        List<Path> projects = Stream.concat(
                        Stream.of(folder),
                        Stream.of(Objects.requireNonNullElse(folder.toFile().list(), new String[0]))
                                .sorted()
                                .filter(name -> name.equals("app") || name.equals("lib"))
                                .map(folder::resolve))
                .filter(project -> Files.isDirectory(project.resolve("src/test/java")))
                .toList();
        return projects.stream().findFirst().map(project -> {
            Path resources = project.resolve("src/test/resources");
            return new UnitTests(
                    name(),
                    TeachersJava.JAVA,
                    List.of(project.resolve("src/test/java")),
                    Files.isDirectory(resources) ? resources : null,
                    Stream.of(project.resolve("src/main/java"))
                            .filter(Files::isDirectory)
                            .toList(),
                    Map.of(),
                    place);
        });
    }

    /** The Java files that import JUnit, but for those at or below the other paths. The rest are the teacher's own code. */
    @Override
    public Optional<UnitTests> loose(Path folder, List<Path> others, String place) {
        List<Path> tests = new ArrayList<>();
        List<Path> code = new ArrayList<>();
        Set<Path> skipped = others.stream().map(Path::normalize).collect(toSet());
        AtomicInteger entries = new AtomicInteger();
        try {
            Folder.walk(folder, entry -> {
                Path path = folder.resolve(entry.path());
                if (entries.incrementAndGet() > MOST_ENTRIES || skipped.contains(path.normalize())) {
                    return false;
                }
                if (entry.kind() == TreeEntry.Kind.FILE
                        && FileNames.extension(entry.path()).equals("java")) {
                    (isTest(entry) ? tests : code).add(path);
                }
                return FileNames.depth(entry.path()) < DEEPEST
                        && !OUTPUT.matcher(entry.path()).matches();
            });
        } catch (IOException e) {
            throw UserError.of(folder, e);
        }
        Collections.sort(tests);
        Collections.sort(code);
        return tests.isEmpty()
                ? Optional.empty()
                : Optional.of(new UnitTests(name(), TeachersJava.JAVA, tests, null, code, Map.of(), place));
    }

    /** The tests that a gavel.yaml names. Within a project they have its resources and its own code. */
    @Override
    public UnitTests named(Path folder, List<Path> sources, String place) {
        Optional<UnitTests> project = ofProject(folder, place);
        return new UnitTests(
                name(),
                TeachersJava.JAVA,
                sources,
                project.map(UnitTests::resources).orElse(null),
                project.map(UnitTests::ownCode).orElse(List.of()),
                Map.of(),
                place);
    }
}
