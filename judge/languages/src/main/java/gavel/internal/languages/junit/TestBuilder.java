package gavel.internal.languages.junit;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import com.google.common.io.ByteSource;
import gavel.internal.base.cache.Cache;
import gavel.internal.base.cache.Key;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.file.Contents;
import gavel.internal.base.text.Excerpt;
import gavel.internal.inside.javac.CompileServer;
import gavel.internal.inside.junit.Gap;
import gavel.internal.inside.junit.JunitMain;
import gavel.internal.inside.wire.Wire;
import gavel.internal.language.Language;
import gavel.internal.languages.jvm.compile.JavaCompilers;
import gavel.internal.languages.jvm.compile.TeacherPrecedence;
import gavel.internal.languages.jvm.compile.TeachersJava;
import gavel.internal.languages.jvm.runtime.Jdk;
import gavel.internal.languages.jvm.runtime.JunitJars;
import gavel.internal.languages.jvm.runtime.Jvm;
import gavel.internal.languages.jvm.runtime.JvmProgram;
import gavel.internal.program.InsideJar;
import gavel.internal.program.Jars;
import gavel.internal.sandbox.WorkFolder;
import gavel.internal.submission.Rejected;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Compiles a teacher's JUnit tests against a program, and keeps them in the cache. */
final class TestBuilder {
    private static final String ABOUT = "about";
    private static final int LONGEST_MESSAGE = 6000;

    private final Cache cache;
    private final InsideJar inside;
    private final Jvm jvm;
    private final JunitJars junit;
    private final JavaCompilers compilers;
    private final Supplier<ByteSource> gap = Suppliers.memoize(
            () -> ByteSource.wrap(requireNonNull(InsideJar.classes().get(pathOf(Gap.class)))));

    TestBuilder(Cache cache, InsideJar inside, Jvm jvm, JavaCompilers compilers) {
        this.cache = cache;
        this.inside = inside;
        this.jvm = jvm;
        junit = jvm.junitJars();
        this.compilers = compilers;
    }

    private static String pathOf(Class<?> type) {
        return type.getName().replace('.', '/') + ".class";
    }

    /** Changes with Gavel's own part in compiling and running tests. */
    String hash() {
        return inside.hash() + junit.hash();
    }

    /** Whether the JDK or one of the test libraries has a class of this full name. */
    boolean isLibraryClass(String type) {
        return junit.has(type)
                || ClassLoader.getPlatformClassLoader().getResource(type.replace('.', '/') + ".class") != null;
    }

    /** A program of nothing but the teacher's libraries. */
    JvmProgram nothing(Language java, Jdk jdk, TeachersJava givens) {
        Path folder = cache.get(
                "program",
                Key.of("nothing", givens.hash()),
                draft -> Jars.write(draft.resolve(JvmProgram.JAR), givens.library()));
        return new JvmProgram(jvm, java, folder, jdk, "", false, WorkFolder.EMPTY);
    }

    /**
     * The tests do not see the program's classes of the hidden full names.
     *
     * @throws Rejected if the compiler passes one of its limits
     */
    TestClasses build(TestSources tests, Jdk jdk, JvmProgram program, Collection<String> hidden) throws Rejected {
        SortedMap<String, ByteSource> library = Signatures.of(program.files(), tests.words(), hidden);
        Path folder = cache.get(
                "program",
                new Key()
                        .with(Key.of("tests", hash(), jdk.home(), jdk.version(), tests.hash()))
                        .withFiles(library)
                        .done(),
                draft -> {
                    library.put(pathOf(Gap.class), gap.get());
                    SortedMap<String, byte[]> classes = new TreeMap<>();
                    ByteArrayOutputStream about = new ByteArrayOutputStream();
                    compilers.call(jdk, CompileServer.Job.TESTS, 0, tests.java(), library, wire -> {
                        String failure = wire.text();
                        classes.putAll(wire.files());
                        return new Wire(InputStream.nullInputStream(), about)
                                .write(failure)
                                .write(classes.keySet().stream()
                                        .map(TeacherPrecedence::owner)
                                        .filter(name -> !name.endsWith("-info"))
                                        .distinct()
                                        .toList())
                                .write(wire.texts())
                                .write(wire.texts())
                                .write(wire.texts())
                                .write(wire.text());
                    });
                    SortedMap<String, ByteSource> files = new TreeMap<>(tests.resources());
                    files.putAll(Contents.wrap(classes));
                    Jars.write(draft.resolve(JunitMain.TESTS_JAR), files);
                    Files.write(draft.resolve(ABOUT), about.toByteArray());
                });
        try {
            Wire about = new Wire(
                    new ByteArrayInputStream(Files.readAllBytes(folder.resolve(ABOUT))),
                    OutputStream.nullOutputStream());
            return new TestClasses(
                    folder,
                    jdk,
                    Excerpt.block(about.text().strip(), LONGEST_MESSAGE),
                    about.texts(),
                    about.texts(),
                    zip(about.texts(), about.texts()),
                    about.text());
        } catch (IOException e) {
            throw new JudgeFailure("Reading compiled tests", e);
        }
    }

    private static Map<String, String> zip(List<String> names, List<String> reasons) {
        Map<String, String> map = new TreeMap<>();
        for (int i = 0; i < names.size(); i++) {
            map.put(names.get(i), reasons.get(i));
        }
        return map;
    }
}
