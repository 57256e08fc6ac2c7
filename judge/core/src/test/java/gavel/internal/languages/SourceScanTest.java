package gavel.internal.languages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import com.google.common.collect.Maps;
import com.google.common.io.ByteSource;
import gavel.internal.Fixtures;
import gavel.internal.language.Language;
import gavel.internal.languages.cfamily.Includes;
import gavel.internal.languages.cfamily.Zeroing;
import gavel.internal.languages.command.CompilerMessages;
import gavel.internal.languages.command.Namings;
import gavel.internal.languages.command.Scripts;
import gavel.internal.languages.command.Sources;
import gavel.internal.languages.python.CodingLine;
import gavel.internal.languages.python.PythonImports;
import gavel.internal.languages.python.PythonSource;
import gavel.internal.languages.python.PythonStart;
import gavel.internal.run.check.Symbols;
import gavel.internal.submission.Bundle;
import gavel.internal.submission.Rejected;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

/** What Gavel's own JVM does with sources, object files and compilers' messages ends, and without an exception. */
class SourceScanTest {
    private static final Language PYTHON =
            Fixtures.ENGINE.toolchains().languages().get("python");
    private static final Set<String> READING = Set.of("input", "stdin", "scanf");

    /** At this size, quadratic work is about a million times the linear. */
    private static final int HUGE = 1 << 20;

    static final List<String> PIECES = List.of(
            "\n",
            " ",
            "\t",
            "\r",
            "\\",
            "\"",
            "'",
            "'''",
            "/*",
            "*/",
            "//",
            "#",
            "#include ",
            "#include \"a.h\"\n",
            "#include <",
            "R\"(",
            "R\"x",
            "1'",
            "(",
            ")",
            ".",
            "..",
            "/",
            ",",
            ";",
            ":",
            "a",
            "a ",
            "b",
            "import ",
            "from ",
            "import a.b\n",
            "from . import a",
            " as ",
            "input(",
            "f'",
            "if __name__ ==",
            "# coding: ",
            "coding",
            "gbk",
            "\u00e9",
            "\0",
            "\ufeff",
            "/scratch/a/1/source/",
            "/scratch/a",
            "a:1:",
            "a:1: warning: ",
            " [-",
            "\t9",
            " main(");

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.of(PIECES).list().ofMaxSize(40).map(pieces -> String.join("", pieces));
    }

    private static void scan(String text) throws Rejected {
        byte[] bytes = text.getBytes(UTF_8);
        List<String> notes = new ArrayList<>();
        try (Bundle bundle = Bundle.of("hw", Map.of("a.c", bytes, "inc/A.h", new byte[0], "b.x", new byte[0]))) {
            SortedMap<String, byte[]> files =
                    Sources.clean(Includes.gather(bundle, path -> path.endsWith(".c")), notes);
            new Includes(files, READING)
                    .mended()
                    .ifPresent(mended -> assertThat(mended.keySet()).isEqualTo(files.keySet()));
        }
        SortedMap<String, byte[]> files = Sources.clean(
                new TreeMap<>(Map.of("p/b.py", bytes, "p/a/__init__.py", new byte[0], "a a a.py", new byte[0])),
                notes,
                CodingLine::decode);
        List<String> sources = List.copyOf(files.keySet());
        Map<String, PythonSource> scanned =
                Maps.toMap(sources, path -> new PythonSource(Sources.text(files, path), READING));
        PythonImports imports = new PythonImports(scanned, "hw/");
        List<String> starts = new Scripts(PYTHON, files, sources)
                .byImports(scanned, imports.uses(), notes)
                .starts();
        assertThat(starts).isNotEmpty().isSubsetOf(sources);
        for (String start : starts) {
            imports.needs(start)
                    .map(needs -> PythonStart.of(files, start, "hw/", needs))
                    .ifPresent(started -> assertThat(started.files()).containsKey(started.main()));
        }
        assertThat(CompilerMessages.notes(CompilerMessages.warnings(text)))
                .hasSizeLessThan(12)
                .allMatch(note -> note.length() < 2500);
        assertThat(Zeroing.isWorthIt(List.of(text, "a.c:1:1:f\t9999999\tstatic"), true))
                .isFalse();
    }

    @Property(tries = 1000, seed = "14")
    void anyTextIsScanned(@ForAll("texts") String text) throws Rejected {
        scan(text);
    }

    private static void scanRepeated(String start, String piece) {
        assertTimeoutPreemptively(Duration.ofMinutes(1), () -> scan(start + piece.repeat(HUGE / piece.length())));
    }

    @Test
    void noPieceRepeatedWithoutEndMakesWorkGrowFaster() {
        PIECES.forEach(piece -> scanRepeated("", piece));
    }

    @Property(tries = 15, seed = "14")
    void norDoesAnyPairOfThem(@ForAll("texts") String start, @ForAll Random random) {
        scanRepeated(start, PIECES.get(random.nextInt(PIECES.size())) + PIECES.get(random.nextInt(PIECES.size())));
    }

    @Property(tries = 300, seed = "14")
    void aNameIsFoundJustWhereItIsAWord(@ForAll("texts") String text, @ForAll("stems") String stem) {
        Map<String, byte[]> files = Map.of("user.pl", text.getBytes(UTF_8), stem + ".pl", new byte[0]);
        String word = "[\\p{L}\\d_]";
        assertThat(Namings.of(List.copyOf(files.keySet()), files).get("user.pl").contains(stem + ".pl"))
                .isEqualTo(Pattern.compile("(?<!" + word + ")" + Pattern.quote(stem) + "(?!" + word + ")")
                        .matcher(text)
                        .find());
    }

    @Provide
    Arbitrary<String> stems() {
        return Arbitraries.of("a", "b", "a b", "a.h", "import");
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
