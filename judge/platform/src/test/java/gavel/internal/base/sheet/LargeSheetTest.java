package gavel.internal.base.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class LargeSheetTest {
    /** Runs in a JVM of its own, whose heap the test sets. */
    public static final class Fill {
        private Fill() {}

        public static void main(String[] args) throws IOException {
            Sheet sheet = new SheetFile(Path.of(args[0])).sheet("cells", any -> true);
            long size =
                    sheet.with(ImmutableTable.of(sheet.rows() - 1, 1, "10"), 0).size();
            System.out.print(sheet.rows() + " " + size);
        }
    }

    @Test
    void theLargestSheetLeavesRoomInASmallHeap(@TempDir Path folder) throws Exception {
        String row = "Wałęsa" + ",9.5".repeat(100) + "\n";
        int rows = (32 << 20) / row.getBytes(UTF_8).length;
        Path file = Files.writeString(folder.resolve("large.csv"), row.repeat(rows));
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx160m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Fill.class.getName(),
                        file.toString())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(java.getInputStream().readAllBytes(), UTF_8))
                .endsWith(rows + " " + (Files.size(file) - 1));
    }
}
