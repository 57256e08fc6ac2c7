package gavel.internal.languages.junit;

import com.google.common.io.ByteSource;
import gavel.internal.base.cache.Key;
import gavel.internal.base.file.Contents;
import gavel.internal.base.text.FileNames;
import gavel.internal.judge.compile.Toolchains;
import gavel.internal.judge.unit.TestFramework;
import gavel.internal.judge.unit.World;
import gavel.internal.languages.command.StoredStart;
import gavel.internal.languages.jvm.JvmSupport;
import gavel.internal.languages.jvm.compile.TeachersJava;
import gavel.internal.languages.jvm.project.BuildFiles;
import gavel.internal.problem.UnitTests;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** JUnit 4, 5 and 6. Its tests are found where a teacher keeps them: in a Maven or Gradle project, or beside the code that they test. */
public final class Junit implements TestFramework {
    static final int LONGEST_READ = 1 << 20;

    private static final Pattern IMPORT = Pattern.compile(
            "(?m)(^|;)\\h*+import\\s++(static\\s++)?(org\\.junit|junit\\.framework)\\.|@org\\.junit\\.");
    private static final Pattern TEST = Pattern.compile(
            "@(\\w++\\.)*+(\\w*Test(Factory|Template)?|RunWith|Suite|Theory)\\b(?!\\s*+\\{)|\\bextends\\s++\\w*Test(Case)?\\b");
    private static final List<String> PROJECT_MARKS =
            List.of("pom.xml", "build.gradle", "build.gradle.kts", "src/test/java", ".classpath");

    @Override
    public String name() {
        return "junit";
    }

    @Override
    public String title() {
        return "JUnit";
    }

    @Override
    public String language() {
        return TeachersJava.JAVA;
    }

    @Override
    public boolean isTest(String path, ByteSource content) {
        return FileNames.extension(path).equals("java") && isTest(Contents.text(content, LONGEST_READ));
    }

    static boolean isTest(String source) {
        return importsJunit(source) && TEST.matcher(source).find();
    }

    static boolean importsJunit(String source) {
        return IMPORT.matcher(source).find();
    }

    @Override
    public boolean isProject(Path folder) {
        return PROJECT_MARKS.stream().map(folder::resolve).anyMatch(Files::exists);
    }

    @Override
    public boolean takesFiles() {
        return false;
    }

    @Override
    public String hash(Path project, boolean confined, Toolchains toolchains) {
        JvmSupport.Tools tools = java(toolchains).tools();
        return Key.of(
                StoredStart.codeHash(),
                tools.jvm().junitJars().hash(),
                tools.jdks().all(),
                BuildFiles.hash(project, confined));
    }

    static JvmSupport java(Toolchains toolchains) {
        return (JvmSupport) toolchains.supportOf(toolchains.languages().get(TeachersJava.JAVA));
    }

    @Override
    public Findings prepare(Workshop workshop, Path folder) throws IOException {
        World world = new World(folder);
        Gathering gathering = new Gathering(workshop, world);
        gathering.gather();
        return new JunitTrials(workshop, world, gathering).findings();
    }

    @Override
    public Tests open(UnitTests.Prepared prepared, Setting setting) {
        return new JunitTests(prepared.part(), setting);
    }
}
