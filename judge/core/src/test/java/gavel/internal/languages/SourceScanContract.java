package gavel.internal.languages;

import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import gavel.internal.submission.Rejected;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

/** What Gavel's own JVM does with a family's sources ends, and without an exception, whatever their text is. */
public abstract class SourceScanContract {
    /** At this size, quadratic work is over a hundred thousand times the linear. */
    private static final int HUGE = 1 << 18;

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

    protected abstract void scan(String text) throws Rejected;

    @Provide
    public Arbitrary<String> texts() {
        return Arbitraries.of(PIECES).list().ofMaxSize(40).map(pieces -> String.join("", pieces));
    }

    @Property(tries = 1000, seed = "14")
    public void anyTextIsScanned(@ForAll("texts") String text) throws Rejected {
        scan(text);
    }

    private void scanRepeated(String start, String piece) {
        assertTimeoutPreemptively(Duration.ofMinutes(1), () -> scan(start + piece.repeat(HUGE / piece.length())));
    }

    @Test
    public void noPieceRepeatedWithoutEndMakesWorkGrowFaster() {
        PIECES.forEach(piece -> scanRepeated("", piece));
    }

    @Property(tries = 15, seed = "14")
    public void norDoesAnyPairOfThem(@ForAll("texts") String start, @ForAll Random random) {
        scanRepeated(start, PIECES.get(random.nextInt(PIECES.size())) + PIECES.get(random.nextInt(PIECES.size())));
    }
}
