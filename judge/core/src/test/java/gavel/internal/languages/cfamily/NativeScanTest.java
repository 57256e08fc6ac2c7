package gavel.internal.languages.cfamily;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.ByteSource;
import gavel.internal.languages.SourceScanContract;
import gavel.internal.languages.command.CompilerMessages;
import gavel.internal.languages.command.Sources;
import gavel.internal.submission.Bundle;
import gavel.internal.submission.Rejected;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class NativeScanTest extends SourceScanContract {
    private static final Set<String> READING = Set.of("stdin", "scanf");

    @Override
    protected void scan(String text) throws Rejected {
        try (Bundle bundle =
                Bundle.of("hw", Map.of("a.c", text.getBytes(UTF_8), "inc/A.h", new byte[0], "b.x", new byte[0]))) {
            SortedMap<String, byte[]> files =
                    Sources.clean(Includes.gather(bundle, path -> path.endsWith(".c")), new ArrayList<>());
            new Includes(files, READING)
                    .mended()
                    .ifPresent(mended -> assertThat(mended.keySet()).isEqualTo(files.keySet()));
        }
        assertThat(CompilerMessages.notes(CompilerMessages.warnings(text)))
                .hasSizeLessThan(12)
                .allMatch(note -> note.length() < 2500);
        assertThat(Zeroing.isWorthIt(List.of(text, "a.c:1:1:f\t9999999\tstatic"), true))
                .isFalse();
    }

    @Test
    void onlyCodeIncludesAndReads() {
        String prose = "// #include \"a.h\" scanf\n/* \n#include <b.h>\n stdin */ char *s = \"scanf\";\n";
        assertThat(CSource.of(prose, READING)).isEqualTo(new CSource(List.of(), false));

        CSource source = CSource.of(
                prose + " #  include <Stdio.h>\n#include\"..\\\\c.h\"\nint n = 1'000; int m = scanf(s);", READING);
        assertThat(source.includes()).map(CSource.Include::name).containsExactly("Stdio.h", "..\\\\c.h");
        assertThat(source.readsInput()).isTrue();
        assertThat(CSource.of("#define READ(x) scanf(\"%d\", &x)\n", READING).readsInput())
                .isTrue();
    }

    @Property(tries = 500, seed = "14")
    void aMangledObjectFileHasFewSymbolsOrNone(@ForAll Random random) {
        ByteBuffer elf = ByteBuffer.allocate(222).order(ByteOrder.LITTLE_ENDIAN);
        elf.put(new byte[] {0x7f, 'E', 'L', 'F', 2, 1}).putLong(40, 64).putShort(60, (short) 2);
        elf.putInt(68, 2)
                .putLong(88, 192)
                .putLong(96, 24)
                .putInt(104, 1)
                .putLong(152, 216)
                .putLong(160, 6);
        elf.putInt(192, 1).put(196, (byte) 0x12).putShort(198, (short) 1).put(217, "main".getBytes(UTF_8));
        byte[] file = elf.array();
        assertThat(Symbols.of(ByteSource.wrap(file)).hasMain()).isTrue();
        for (int i = random.nextInt(8); i >= 0; i--) {
            file[random.nextInt(file.length)] = (byte) random.nextInt();
        }
        assertThat(Symbols.of(ByteSource.wrap(file)).size()).isLessThan(10);
    }
}
