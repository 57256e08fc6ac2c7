package gavel.internal.submission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.io.ByteSource;
import gavel.internal.Fixtures;
import gavel.kit.Rng;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IntakeTest {
    private static byte[] zip(int entries, int bytesEach) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (int i = 0; i < entries; i++) {
                zip.putNextEntry(new ZipEntry("F" + i + ".java"));
                zip.write(new byte[bytesEach]);
            }
        }
        return bytes.toByteArray();
    }

    private static Bundle read(byte[] zip) throws IOException, Rejected {
        Intake intake = new Intake("hw.zip");
        intake.add("hw.zip", ByteSource.wrap(zip));
        return intake.bundle();
    }

    @Test
    void anArchivePastALimitIsRefused() {
        assertThatThrownBy(() -> read(zip(20_001, 0))).hasMessageContaining("more than 20000 files");
        assertThatThrownBy(() -> read(zip(129, 1 << 20))).hasMessageContaining("more than 128 MiB");
    }

    @Test
    void aLinkInAFolderIsNotFollowed(@TempDir Path folder) throws IOException, Rejected {
        Fixtures.write(folder, "Reference.java", "secret", "student/Own.java", "own");
        Files.createSymbolicLink(folder.resolve("student/Main.java"), folder.resolve("Reference.java"));
        Files.createSymbolicLink(folder.resolve("student/up"), folder);
        Bundle bundle = Intake.read(folder.resolve("student"));
        assertThat(bundle.files()).containsOnlyKeys("Own.java");
        assertThat(bundle.notes().get(0)).contains("Main.java, up");
    }

    @Property(tries = 500, seed = "4")
    void aDamagedZipIsRefusedOrItsContentIsWhole(@ForAll long seed) throws IOException {
        Rng rng = new Rng(seed);
        byte[] zip = zip(2, 300);
        zip[rng.between(0, zip.length - 1)] ^= (byte) rng.between(1, 255);
        try {
            assertThat(read(zip).files().values())
                    .allSatisfy(content -> assertThat(content.read()).isEqualTo(new byte[300]));
        } catch (Rejected e) {
            assertThat(e.getMessage()).startsWith("hw.zip");
        }
    }
}
