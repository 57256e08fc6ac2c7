package gavel.internal.submission;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.io.ByteSource;
import gavel.internal.Fixtures;
import gavel.internal.base.file.Contents;
import gavel.internal.base.text.Mentions;
import gavel.internal.program.Jars;
import gavel.kit.Rng;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What Gavel does with a submission outside the sandbox is under no limit. So it must be linear in the submission's size, and end in a
 * result or a refusal. The large cases would take hours if anything in them were quadratic.
 */
class HostileSubmissionsTest {
    private static final List<String> PIECES = List.of(
            "\n",
            " ",
            "\t",
            "\r\n",
            "import ",
            "static ",
            "void main",
            "(",
            "Main-Class:",
            "<mainClass>",
            "mainClass",
            "a.jar/",
            ".",
            "-",
            "a");

    private static byte[] zip(Map<String, byte[]> files) throws IOException {
        return Jars.bytes(Contents.wrap(files));
    }

    private static byte[] tar(Map<String, byte[]> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (TarArchiveOutputStream tar = new TarArchiveOutputStream(bytes)) {
            tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                TarArchiveEntry entry = new TarArchiveEntry(file.getKey());
                entry.setSize(file.getValue().length);
                tar.putArchiveEntry(entry);
                tar.write(file.getValue());
                tar.closeArchiveEntry();
            }
        }
        return bytes.toByteArray();
    }

    @Property(tries = 1500, seed = "11")
    void aMangledArchiveIsReadOrRefused(@ForAll long seed) throws IOException {
        Rng rng = new Rng(seed);
        Map<String, byte[]> files = new TreeMap<>(Map.of(
                "a/Main.java",
                new byte[40],
                "b".repeat(120) + "/c.txt",
                new byte[9],
                "in.zip",
                zip(Map.of("x.py", new byte[5]))));
        boolean zipped = rng.chance(0.6);
        byte[] archive = zipped ? zip(files) : tar(files);
        for (int changes = rng.between(1, 4); changes > 0; changes--) {
            archive[rng.between(0, archive.length - 1)] = (byte) rng.pick(0, 0x7f, 0xff, '7', rng.between(0, 255));
        }
        try (Bundle bundle = Intake.read(
                zipped ? "hw.zip" : "hw.tar",
                Arrays.copyOf(archive, rng.chance(0.1) ? rng.between(0, archive.length) : archive.length))) {
            assertThat(bundle.files().keySet()).noneMatch(path -> path.contains("/../"));
        } catch (Rejected e) {
            assertThat(e.getMessage()).startsWith("hw.").endsWith(".");
        }
    }

    @Test
    void aSubmissionThatIsLargerThanTheHeapsShareLiesOnTheDisk() throws Exception {
        byte[] noise = new byte[3 << 20];
        new Random(1).nextBytes(noise);
        try (Bundle bundle =
                Intake.read("hw.zip", zip(Map.of("inner.zip", zip(Map.of("a.bin", noise, "b.bin", new byte[] {7})))))) {
            ByteSource large = bundle.files().get("hw.zip/inner.zip/a.bin");
            assertThat(large.read()).isEqualTo(noise);
            bundle.spool().close();
            assertThatThrownBy(large::read).as("it was never in memory").isInstanceOf(IOException.class);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"hw.zip", "hw.tar"})
    void anEnvironmentOfAnyNameAndSizeIsPassedOver(String name) throws Exception {
        Map<String, byte[]> files = new TreeMap<>(Map.of(
                "hw/sum.py",
                new byte[1],
                "hw/myenv/pyvenv.cfg",
                new byte[1],
                "hw/myenv/bin/activate_this.py",
                new byte[1]));
        IntStream.range(0, 21_000).forEach(i -> files.put("hw/myenv/Lib/m" + i + ".py", new byte[0]));
        try (Bundle bundle = Intake.read(name, name.endsWith("zip") ? zip(files) : tar(files))) {
            assertThat(bundle.files()).containsOnlyKeys(name + "/hw/sum.py");
        }
    }

    @Test
    void aProjectThatIsItsOwnEnvironmentKeepsItsSources(@TempDir Path folder) throws Rejected {
        Fixtures.write(folder, "pyvenv.cfg", "", "Scripts/pip.py", "", "sum.py", "", "tools/add.py", "");
        assertThat(Intake.read(folder).files())
                .containsKeys("sum.py", "tools/add.py")
                .doesNotContainKey("Scripts/pip.py");
    }

    @Property(tries = 25, seed = "12")
    void aHugeRepetitiveTextIsListedAndSearchedInOnePass(@ForAll long seed) throws Rejected {
        Rng rng = new Rng(seed);
        String unit = PIECES.get(rng.between(0, PIECES.size() - 1)) + PIECES.get(rng.between(0, PIECES.size() - 1));
        String text = unit.repeat((1 << 20) / unit.length()) + " needle.txt";
        Mentions mentions = new Mentions();
        mentions.add(text);
        assertThat(mentions.has("Needle.TXT")).isTrue();
        assertThat(Intake.read("A.java", text.getBytes(UTF_8))
                        .sources(path -> true)
                        .get("A.java"))
                .hasSize(text.length());
    }
}
