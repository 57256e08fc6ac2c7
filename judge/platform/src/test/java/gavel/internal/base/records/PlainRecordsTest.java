package gavel.internal.base.records;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import gavel.internal.base.unit.Size;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Constructor;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlainRecordsTest {
    private static final String LEFT_TO_THE_JVM = "java/lang/runtime/ObjectMethods";

    /** Two values for each component. */
    private static final List<List<?>> VALUES = List.of(
            List.of(true, false),
            List.of((byte) -1, (byte) 1),
            List.of('a', '\0'),
            List.of((short) -300, (short) 7),
            List.of(Integer.MIN_VALUE, 0),
            List.of(1L << 40, -1L),
            List.of(0f, -0f),
            List.of(Double.NaN, 0.1),
            Arrays.asList(List.of("x"), null));

    record Every(boolean z, byte b, char c, short s, int i, long j, float f, double d, List<String> list) {}

    record None() {}

    @TempDir
    Path folder;

    private static String path(Class<?> type) {
        return type.getName().replace('.', '/') + ".class";
    }

    private static byte[] classFile(Class<?> type) throws IOException {
        try (InputStream in = ClassLoader.getSystemResourceAsStream(path(type))) {
            return in.readAllBytes();
        }
    }

    private static Object make(Class<?> type, Object... values) throws ReflectiveOperationException {
        Constructor<?> constructor = type.getDeclaredConstructors()[0];
        constructor.setAccessible(true);
        return constructor.newInstance(values);
    }

    @Test
    void aRewrittenRecordDoesWhatTheJvmsWould() throws Exception {
        for (Class<?> type : List.of(Every.class, None.class)) {
            Files.createDirectories(folder.resolve(path(type)).getParent());
            Files.write(folder.resolve(path(type)), classFile(type));
            assertThat(Files.readString(folder.resolve(path(type)), ISO_8859_1)).contains(LEFT_TO_THE_JVM);
        }
        PlainRecords.main(new String[] {folder.toString()});
        assertThat(Files.readString(folder.resolve(path(Every.class)), ISO_8859_1))
                .doesNotContain(LEFT_TO_THE_JVM);

        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, null)) {
            assertThat(make(loader.loadClass(None.class.getName()))).hasToString(new None().toString());
            Class<?> rewritten = loader.loadClass(Every.class.getName());
            Random random = new Random(1);
            for (int round = 0; round < 300; round++) {
                Object[] one =
                        VALUES.stream().map(two -> two.get(random.nextInt(2))).toArray();
                Object[] other = one.clone();
                int changed = random.nextInt(one.length);
                other[changed] = VALUES.get(changed).get(random.nextInt(2));
                Object plain = make(rewritten, one);
                Object usual = make(Every.class, one);
                assertThat(plain).hasToString(usual.toString()).hasSameHashCodeAs(usual);
                assertThat(plain.equals(usual)).isFalse();
                assertThat(plain.equals(make(rewritten, other))).isEqualTo(usual.equals(make(Every.class, other)));
            }
        }
    }

    @Test
    void theBuildHasRewrittenTheCore() throws IOException {
        assertThat(new String(classFile(Size.class), ISO_8859_1))
                .contains("java/lang/Record")
                .doesNotContain(LEFT_TO_THE_JVM);
    }
}
