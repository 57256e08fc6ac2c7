package gavel.internal.inside.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gavel.internal.inside.shrink.Probes;
import gavel.kit.Format;
import gavel.kit.Rng;
import java.io.ByteArrayInputStream;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class FormatTest {
    private static final DatasetFormat EVERYTHING = Formats.layout(Formats.EVERYTHING);
    private static final Probes PROBES = new Probes(EVERYTHING, new DrawSettings(""));

    private static Bounds read(Format format, byte[] file) {
        Bounds bounds = new Bounds();
        Formats.layout(format).read(new ByteArrayInputStream(file), bounds);
        return bounds;
    }

    private static void assertRefused(Format format, String file, String message) {
        assertThatThrownBy(() -> read(format, file.translateEscapes().getBytes(UTF_8)))
                .isInstanceOf(Invalid.class)
                .hasMessageContaining(message);
    }

    @Property(tries = 300, seed = "1")
    void whateverIsDrawnIsAccepted(@ForAll long seed) {
        List<String> settings = List.of(
                "",
                "all=max odd=random",
                "all=min odd=1..3",
                "all=ends odd=random",
                "all=few odd=log",
                "t=path h=star sum(c)=max",
                "M=max sum(c)=min");
        assertThat(read(
                                Formats.EVERYTHING,
                                Formats.draw(
                                        EVERYTHING,
                                        new DrawSettings(settings.get(Math.floorMod(seed, settings.size()))),
                                        seed))
                        .names())
                .contains("sum(c)");
        PROBES.draw(seed, Math.floorMod(seed, Probes.LANES), 0)
                .ifPresent(file ->
                        assertThat(read(Formats.EVERYTHING, file).names()).contains("odd"));
    }

    @Property(tries = 1000, seed = "2")
    void aDamagedFileIsAcceptedOrRefusedWithItsPlace(@ForAll long seed) {
        Rng rng = new Rng(seed);
        byte[] file = Formats.draw(EVERYTHING, new DrawSettings("N=1..5"), seed);
        file[rng.between(0, file.length - 1)] = (byte) rng.pick('0', '1', '9', '-', '.', ' ', '\n', '\r', 'A', 0xff);
        try {
            assertThat(read(Formats.EVERYTHING, file).names()).contains("odd");
        } catch (Invalid e) {
            assertThat(e.getMessage()).matches("line \\d+, column \\d+: .+");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1\\n101 1\\n | line 2, column 1: N is 101, but must be in 1..100",
                "1\\n1 2\\n5  6\\n | line 3, column 3: expected value (an integer), found a space",
                "1\\n1 1\\n5\\s\\n | line 3, column 2: expected a line end, found a space",
                "1\\n1 1\\n5 | expected a line end, found the end of the file",
                "1\\n1 1\\n5\\n\\n | line 4, column 1: expected the end of the file, found a line end",
                "1\\n1 1\\n05\\n | value has a leading zero",
                "1\\n1 1\\n-0\\n | value is zero with a minus sign",
                "1\\n1 1\\n+5\\n | found \"+\"",
                "1\\n1 1\\n5.0\\n | found \".\"",
                "1\\n1\\t1\\n5\\n | expected a space, found a tab",
                "99999999999999999999\\n | T has too many digits; it must be in 1..100",
                "1\\r\\n | CRLF",
                "\ufeff1\\n | byte-order mark",
                "1\\0\\n\\0 | UTF-16"
            })
    void readingIsStrict(String file, String message) {
        assertRefused(Formats.GRID, file, message);
    }

    @Test
    void structuresAreChecked() {
        assertRefused(Formats.TREE, "4\n1 2\n2 3\n3 1\n", "line 4, column 3: vertex is 1, which closes a cycle");
        assertRefused(Formats.PERMUTATION, "3\n1 3 3\n", "p is 3, which repeats an earlier value");
        assertRefused(in -> in.graph("v", 3, 2), "1 2\n2 1\n", "makes a loop or repeats an edge");
        assertRefused(
                in -> in.connectedGraph("v", 5, 5),
                "1 2\n2 3\n3 1\n1 4\n2 4\n",
                "leaves too few edges to connect the graph");
        assertRefused(in -> in.sorted("s", 2, 0, 9), "5 4\n", "s is 4, but must be in 5..9");
        assertRefused(in -> in.real("x", 0, 1, 2), "0.125", "x has more than 2 decimals");
        assertRefused(in -> in.word("w", 1, 2, "a-z"), "abc", "len(w) is 3, but must be in 1..2");
        assertRefused(in -> in.terms("c", 2, 1, 9, 0, 5).next(), "5", "sum(c) must be in 2..5");
    }

    @Test
    void untouchedBoundsAreListed() {
        assertThat(read(Formats.PERMUTATION, "1\n1\n".getBytes(UTF_8)).untouched())
                .containsExactly("N is never 1000 (highest 1)");
    }

    @Test
    void aSettingForNoVariableIsRefused() {
        assertThatThrownBy(() -> Formats.draw(Formats.layout(Formats.GRID), new DrawSettings("n=max"), 1))
                .hasMessageContaining("no variable \"n\", only T, N, M, value");
    }

    /** This module's tests run in a heap of 64 MiB. */
    @Test
    void aFileOf200MegabytesStreams() {
        byte[] row = ("100 ".repeat(999) + "100\n").getBytes(UTF_8);
        Stream<ByteArrayInputStream> rows =
                Stream.generate(() -> new ByteArrayInputStream(row)).limit(50_000);
        AtomicLong sum = new AtomicLong();
        Formats.layout(in -> sum.set(in.grid("a", 50_000, 1000, 0, 100).getSum()))
                .read(new java.io.SequenceInputStream(Collections.enumeration(rows.toList())), new Bounds());
        assertThat(Runtime.getRuntime().maxMemory()).isLessThanOrEqualTo(64 << 20);
        assertThat(sum).hasValue(5_000_000_000L);
    }

    /** The first value is SplitMix64's published one for this seed. Any change here would change users' data. */
    @Test
    void theRandomNumbersNeverChange() {
        assertThat(new Rng(1234567).nextLong()).isEqualTo(6457827717110365317L);
    }

    /** Users have committed the checksums of what these methods draw. */
    @Test
    void whatAFormatDrawsNeverChanges() {
        CRC32 drawn = new CRC32();
        for (String settings : List.of(
                "", "all=max odd=random", "all=ends odd=log", "all=few odd=log", "t=path h=star g=binary sum(c)=max")) {
            for (long seed = 0; seed < 40; seed++) {
                drawn.update(Formats.draw(EVERYTHING, new DrawSettings(settings), seed));
            }
        }
        assertThat(drawn.getValue()).isEqualTo(1177320485L);
    }
}
