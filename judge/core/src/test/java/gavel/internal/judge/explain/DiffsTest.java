package gavel.internal.judge.explain;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.io.ByteSource;
import gavel.internal.Fixtures;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.Wrap;
import gavel.internal.judge.feedback.Explanation;
import gavel.internal.judge.result.Diagnosis;
import gavel.internal.judge.result.Diff;
import gavel.internal.judge.result.Results;
import gavel.internal.run.Ruling;
import gavel.internal.run.check.ByteChecker;
import gavel.internal.run.check.Ignored;
import gavel.internal.run.check.IgnoringChecker;
import gavel.internal.run.check.LineChecker;
import gavel.internal.run.check.NumberChecker;
import gavel.internal.run.check.OutputChecker;
import gavel.internal.run.check.StandardChecker;
import gavel.internal.run.check.TokenChecker;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class DiffsTest {
    private static final Map<String, OutputChecker> CHECKERS = new TreeMap<>(Map.of(
            "exact", TokenChecker.exact(),
            "tolerance", TokenChecker.within(new BigDecimal("0.01")),
            "lines", new LineChecker(),
            "bytes", new ByteChecker(),
            "numbers", new NumberChecker(null),
            "case", new IgnoringChecker(List.of(Ignored.CASE)),
            "all", new IgnoringChecker(List.of(Ignored.values())),
            "spaces", new StandardChecker(List.of("space_change_sensitive"))));

    private static final List<String> PIECES = List.of(
            "1", "20", "0", "-", ".", ",", "e", "sum", "B", "é", "漢", "😀", " ", " ", " ", "\n", "\n", "\r\n", "\t",
            "\u00a0", "\u200b", "\033", ":", "*");

    private static Diff diff(String checker, String answer, String output) {
        OutputChecker chosen = CHECKERS.get(checker);
        Ruling ruling = chosen.check(ByteSource.empty(), Fixtures.bytes(answer), Fixtures.bytes(output));
        return ruling.accepted()
                ? null
                : Diffs.of(chosen, ruling.place(), Fixtures.bytes(answer), Fixtures.bytes(output));
    }

    /** A line for each row, with brackets around what is marked. */
    private static String brief(Diff diff) {
        return diff.lines().stream()
                .map(line -> (line.side() + " " + line.number() + ":" + line.remark()).strip()
                        + line.parts().stream()
                                .map(part -> part.marked() ? "[" + part.text() + "]" : part.text())
                                .collect(joining()))
                .collect(joining("\n"));
    }

    static Stream<Arguments> examples() {
        return Stream.of(
                Arguments.of("exact", "a 1 b\n", "a   2 b", "expected 1:a [1] b\nprinted 1:a   [2] b"),
                Arguments.of("exact", "1\n2\n3\n", "1 2\n\n4\n", "1:1 2\n2:\nexpected 3:[3]\nprinted 3:[4]"),
                Arguments.of("exact", "Sum: 5\n", "Sum:5\n", "expected 1:Sum:[·]5\nprinted 1:Sum:5"),
                Arguments.of("exact", "1\n2\n", "1\n", "1:1\nexpected 2:[2]\nprinted 0:(nothing more)"),
                Arguments.of(
                        "exact", "NO\nYES\nNO\n", "YES\nYES\nNO\n", "expected 1:[NO]\nprinted 1:[YES]\n2:YES\n0:..."),
                Arguments.of("exact", "5\n5\n", "Enter an n: 5\n5\n", "expected 1:5\nprinted 1:[Enter an n:] 5\n2:5"),
                Arguments.of("exact", "1 1 0 0\n", "0 1 0 1\n", "expected 1:[1] 1 0 [0]\nprinted 1:[0] 1 0 [1]"),
                Arguments.of("exact", "5 5\n", "5", "expected 1:5 [5]\nprinted 1:5"),
                Arguments.of("numbers", "5 6\n", "is 5", "1:is 5\nexpected 1:5 [6]\nprinted 0:(nothing more)"),
                Arguments.of("lines", "Total: 120\n", "Total: 12\n", "expected 1:Total: [120]\nprinted 1:Total: [12]"),
                Arguments.of("exact", "1\n", "1\nBye\n", "1:1\nexpected 0:(nothing more)\nprinted 2:[Bye]"),
                Arguments.of(
                        "tolerance",
                        "1.0 2.0 3.0\n",
                        "1.001 2.5 3\n",
                        "expected 1:1.0 [2.0] 3.0\nprinted 1:1.001 [2.5] 3"),
                Arguments.of("lines", "*\n**\n", "* **\n", "expected 1:*[¶]\nexpected 2:**\nprinted 1:*[·]**"),
                Arguments.of("lines", "a b\n", "a\tb  \n", "expected 1:a[·]b\nprinted 1:a[→]b  "),
                Arguments.of("lines", "a\n\nb\n", "a\nb\n", "1:a\nexpected 2:[¶]\n2:b"),
                Arguments.of("bytes", "a\n", "a", "expected 1:a[¶]\nprinted 1:a"),
                Arguments.of("bytes", "a\n", "a \n", "expected 1:a\nprinted 1:a[·]"),
                Arguments.of(
                        "bytes",
                        "a\n".repeat(40) + "b\n",
                        "a\r\n".repeat(40) + "c\r\n",
                        "39:a\n40:a\nexpected 41:[b]\nprinted 41:[c]"),
                Arguments.of(
                        "numbers",
                        "Sum: 5, mean 2.5\n",
                        "sum=5 average 2\n",
                        "expected 1:Sum: 5, mean [2.5]\nprinted 1:sum=5 average [2]"),
                Arguments.of("case", "Yes it is\n", "YES it was\n", "expected 1:Yes it [is]\nprinted 1:YES it [was]"));
    }

    @ParameterizedTest
    @MethodSource("examples")
    void onlyWhatTheCheckerMindsIsMarked(String checker, String answer, String output, String shown) {
        assertThat(brief(diff(checker, answer, output))).isEqualTo(shown);
    }

    @Test
    void theLegendExplainsOnlySignsThatStandForSomethingInvisible() {
        assertThat(diff("bytes", "a\tb\n", "a\u00a0b\n").legend()).isEqualTo("→ is a tab, \\u00a0 is a no-break space");
        assertThat(diff("exact", "2·3 → 6\n", "2*3 -> 6\n").legend()).isEmpty();
    }

    @Test
    void aDifferenceFarIntoALongLineOrWordIsShownWithALittleAroundIt() {
        for (String filler : List.of("17 ".repeat(100_000), "7".repeat(300_000))) {
            assertThat(brief(diff("exact", filler + "5" + filler, filler + "6" + filler)))
                    .containsPattern("expected 1:\\.\\.\\..*\\[5")
                    .containsPattern("printed 1:\\.\\.\\..*\\[6")
                    .hasSizeLessThan(600);
        }
    }

    @Test
    void aRefusedOutputAlwaysGetsAShortMarkedDiffThatQuotesTheLinesThatItNames() {
        Random random = new Random(16);
        int refused = 0;
        for (int round = 0; round < 500; round++) {
            List<String> pieces = new ArrayList<>();
            for (int count = random.nextInt(round % 10 == 0 ? 600 : 30); count > 0; count--) {
                pieces.add(piece(random).repeat(random.nextInt(60) == 0 ? 100 : 1));
            }
            String answer = String.join("", pieces);
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                int at = random.nextInt(pieces.size() + 1);
                pieces.subList(at, Math.min(pieces.size(), at + random.nextInt(3)))
                        .clear();
                pieces.add(at, random.nextBoolean() ? "" : piece(random));
            }
            String output = String.join("", pieces);
            for (String checker : CHECKERS.keySet()) {
                Diff diff = diff(checker, answer, output);
                if (diff != null && !answer.replace("\r\n", "\n").equals(output.replace("\r\n", "\n"))) {
                    refused++;
                    check(
                            diff,
                            answer,
                            output,
                            checker + " in round " + round + ": " + Excerpt.line(answer, 300) + " against "
                                    + Excerpt.line(output, 300) + "\n" + brief(diff));
                }
            }
        }
        assertThat(refused).isGreaterThan(1000);
    }

    private static String piece(Random random) {
        return PIECES.get(random.nextInt(PIECES.size()));
    }

    private static void check(Diff diff, String answer, String output, String what) {
        assertThat(diff.lines())
                .as(what)
                .hasSizeLessThan(30)
                .anyMatch(line -> line.parts().stream().anyMatch(Diff.Part::marked));
        assertThat(diff.first().lines()).as(what).hasSizeBetween(1, 2);
        for (Diff.Line line : diff.lines()) {
            if (line.number() > 0) {
                String own = Splitter.onPattern("\r?\n")
                        .splitToList(line.kind() == Diff.Kind.EXPECTED ? answer : output)
                        .get((int) line.number() - 1);
                assertThat(own).as(what).contains(plain(line));
            }
        }
        String text = Explanation.of(Results.failed("t", "", new Diagnosis(null, diff, null, "", "")), 4);
        assertThat(Excerpt.printable(text)).as(what).isEqualTo(text);
        assertThat(text.lines())
                .as(what)
                .allMatch(row ->
                        Wrap.columns(row) <= Wrap.WIDTH && UTF_8.newEncoder().canEncode(row));
    }

    /** The way back from the signs. */
    private static String plain(Diff.Line line) {
        return line.parts().stream()
                .map(Diff.Part::text)
                .collect(joining())
                .replaceAll("^\\.\\.\\.|\\.\\.\\.$|¶", "")
                .replace('·', ' ')
                .replace('→', '\t')
                .replace("\\u00a0", "\u00a0")
                .replace("\\u200b", "\u200b")
                .replace("\\u001b", "\033");
    }
}
