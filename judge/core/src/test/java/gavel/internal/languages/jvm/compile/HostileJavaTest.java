package gavel.internal.languages.jvm.compile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.ByteSource;
import com.google.common.io.Resources;
import gavel.internal.base.file.Spool;
import gavel.internal.program.Jars;
import gavel.internal.submission.Bundle;
import gavel.internal.submission.Rejected;
import gavel.kit.Rng;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Scanner;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/** Gavel's own work on Java sources and class files is linear, and never ends in an exception. The large cases would otherwise take hours. */
@Tag("slow")
class HostileJavaTest {
    private static final List<String> PIECES =
            List.of("\n", " ", "\t", "\r", "import ", "static ", "Main-Class:", "<mainClass>", "mainClass", "=", "\n ");

    @Property(tries = 25, seed = "13")
    void aHugeRepetitiveTextIsSortedInOnePass(@ForAll long seed) throws Rejected {
        Rng rng = new Rng(seed);
        String unit = PIECES.get(rng.between(0, PIECES.size() - 1)) + PIECES.get(rng.between(0, PIECES.size() - 1));
        byte[] text = (PIECES.get(rng.between(0, PIECES.size() - 1)) + unit.repeat((1 << 20) / unit.length()))
                .getBytes(UTF_8);
        Bundle bundle =
                Bundle.of("hw.zip", Map.of("A.java", text, "pom.xml", text, "build.gradle", text, "MANIFEST.MF", text));
        assertThat(JavaProject.sourcesOf(bundle, type -> false, new ArrayList<>()))
                .containsOnlyKeys("A.java");
        assertThat(JavaProject.declaredMains(bundle)).hasSizeLessThan(2);
    }

    @Property(tries = 3000, seed = "14")
    void aMangledClassIsUsedOrRefused(@ForAll long seed) throws IOException {
        Rng rng = new Rng(seed);
        byte[] bytes = Resources.toByteArray(Resources.getResource(Sample.class, "HostileJavaTest$Sample.class"));
        for (int changes = rng.between(1, 3); changes > 0; changes--) {
            bytes[rng.between(0, bytes.length - 1)] = (byte) rng.pick(0, 1, 0x7f, 0xff, rng.between(0, 255));
        }
        try (Spool spool = new Spool()) {
            SortedMap<String, ByteSource> classes =
                    JavaProject.ownClassesOf(Bundle.of("a.jar", Map.of("a.jar/A.class", bytes)));
            assertThat(new EntryPoint(classes, Map.of()).mains(Set.of())).hasSize(1);
            assertThat(Jars.bytes(TerminalInput.rewrite(classes, spool))).isNotEmpty();
        } catch (Rejected e) {
            assertThat(e.getMessage()).containsAnyOf("is not a whole class file", "No class has a main method");
        }
    }

    @Test
    void aLongChainOfClassesIsFollowedOnce() throws Rejected {
        int count = 19_000;
        Map<String, ByteSource> classes = new HashMap<>();
        for (int i = 0; i < count; i++) {
            ClassWriter type = new ClassWriter(0);
            type.visit(Opcodes.V17, 0, "C" + i, null, "C" + (i + 1) % count, null);
            type.visitMethod(Opcodes.ACC_STATIC | Opcodes.ACC_NATIVE, i == 0 ? "main" : "other", "()V", null, null);
            classes.put("C" + i + ".class", ByteSource.wrap(type.toByteArray()));
        }
        assertThat(new EntryPoint(classes, Map.of()).mains(Set.of()))
                .map(EntryPoint.MainClass::name)
                .containsExactly("C0");
    }

    static final class Sample {
        public static void main(String[] args) {
            Scanner in = new Scanner(System.in, UTF_8);
            Supplier<String> next = in::next;
            try {
                System.out.println(next.get() + args.length);
            } catch (NoSuchElementException e) {
                System.exit(1);
            }
        }
    }
}
