package gavel.internal.stress.learn;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.google.common.base.Splitter;
import com.google.common.io.MoreFiles;
import gavel.internal.inside.format.DrawSettings;
import gavel.internal.inside.format.DrawnFile;
import gavel.internal.inside.format.Layout;
import gavel.internal.inside.format.Observer;
import gavel.internal.inside.shrink.Probes;
import gavel.kit.Cells;
import gavel.kit.Format;
import gavel.kit.Graph;
import gavel.kit.Rng;
import gavel.kit.Terms;
import java.io.ByteArrayInputStream;
import java.math.BigInteger;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class LearnedFormatTest {
    @TempDir
    Path folder;

    private static LearnedFormat learned(List<String> examples) {
        return LearnedFormat.of(
                        examples.stream().map(text -> text.getBytes(UTF_8)).toList())
                .orElseThrow();
    }

    /** Examples are parted by "//", and their lines by "|". */
    private static List<String> examples(String text) {
        return Splitter.on("//")
                .trimResults()
                .splitToStream(text)
                .map(one -> one.replace('|', '\n') + "\n")
                .toList();
    }

    private static String outline(List<String> examples) {
        return String.join(" | ", learned(examples).outline()).replaceAll(" +", " ");
    }

    private Layout compiled(LearnedFormat format) throws Exception {
        Path source = Files.writeString(Files.createTempDirectory(folder, "f").resolve("F.java"), format.source("F"));
        assertThat(javax.tools.ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", source.toString()))
                .as(format.source("F"))
                .isZero();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {source.getParent().toUri().toURL()})) {
            Format instance = (Format) loader.loadClass("F").getConstructor().newInstance();
            return new Layout(() -> instance, "");
        }
    }

    private static String drawn(Layout layout, String settings, long seed) {
        return new String(DrawnFile.of(layout, new DrawSettings(settings), seed, setback -> {}), UTF_8);
    }

    private static void read(Layout layout, byte[] file) {
        layout.read(new ByteArrayInputStream(file), Observer.NONE);
    }

    /** Each with something that its outline must say. */
    static Stream<Arguments> formats() {
        return Stream.of(
                known(
                        "K in 1..N",
                        in -> in.cases("T", 1, 5, () -> {
                            int n = in.integer("N", 1, 9);
                            in.space().integer("K", 1, n);
                            in.newline().integers("a", n, -50, 50);
                        })),
                known("c in b..N", in -> {
                    int n = in.integer("N", 1, 20);
                    int q = in.space().integer("Q", 1, 20);
                    in.newline().sorted("a", n, 100, 999);
                    for (int i = 0; i < q; i++) {
                        int l = in.integer("l", 1, n);
                        in.space().integers("r", 1, l, n);
                    }
                }),
                known("a tree on N vertices", in -> {
                    int n = in.integer("N", 2, 30);
                    in.newline().permutation("p", n);
                    in.tree("e", n, () -> in.space().integer("w", 100, 999));
                }),
                known("directed, acyclic", in -> {
                    int n = in.integer("N", 2, 12);
                    int m = in.space().integer("M", 1, n * (n - 1) / 2);
                    in.newline().edges("e", n, m, Graph.DIRECTED, Graph.ACYCLIC, Graph.FROM_ZERO);
                }),
                known("the parents in a tree", in -> {
                    int n = in.integer("N", 2, 30);
                    in.newline().parents("p", n);
                }),
                known(
                        "1 S",
                        in -> in.until("T", 1, 4, "0 0", () -> {
                            int rows = in.integer("R", 2, 9);
                            int columns = in.space().integer("C", 2, 9);
                            in.newline().charGrid("g", rows, columns, ".#", Cells.exactly("S", 1));
                        })),
                known(
                        "balanced brackets",
                        in -> in.cases("T", 1, 9, () -> {
                            in.brackets("b", 2, 30, "()", "[]");
                            in.space().padded("h", 0, 23, 2);
                            in.literal(":").padded("m", 0, 59, 2);
                            in.space().real("x", -1, 1, 3);
                            in.newline();
                        })),
                known(
                        "divides",
                        in -> in.cases("T", 5, 9, () -> {
                            int n = in.integer("N", 1, 60);
                            in.space().integer("K", 1, n, "divides N", k -> n % k == 0);
                            in.newline().word("s", n, n, "01").newline();
                        })),
                known("or 2 ", in -> {
                    int n = in.integer("N", 1, 50);
                    in.newline().cases("Q", 5, 30, () -> {
                        boolean update = in.oneOf("kind", "1", "2").equals("1");
                        int l = in.space().integer("l", 1, n);
                        in.space().integers("r", 1, update ? 1000 : l, update ? 9999 : n);
                    });
                }),
                known(
                        "or PUSH a",
                        in -> in.untilEnd("Q", 1, 30, () -> {
                            if (in.oneOf("kind", "PUSH", "POP").equals("PUSH")) {
                                in.space().integer("x", 0, 99);
                            }
                            in.newline();
                        })),
                known(
                        "in all",
                        in -> in.cases("T", 3, 6, () -> {
                            int n = in.integer("N", 1, 6);
                            int k = in.space().integer("K", 10, 40);
                            Terms parts = in.newline().terms("c", n, 1, 40, k, k);
                            for (int i = 0; i < n; i++) {
                                parts.next();
                                in.space().bigInteger("b", BigInteger.ONE, BigInteger.TEN.pow(30));
                                in.newline();
                            }
                        })),
                known("same pair", in -> {
                    int n = in.integer("N", 3, 20);
                    in.newline().tuples("x y", n, () -> in.space().integer("w", 0, 1), 30, 35, -5, 0);
                }));
    }

    private static Arguments known(String said, Format format) {
        return Arguments.of(said, format);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("formats")
    void whatIsLearnedReadsItsExamplesAndDrawsOnlyWhatTheTrueFormatAccepts(String said, Format format)
            throws Exception {
        Layout truth = new Layout(() -> format, "");
        List<String> examples =
                LongStream.range(0, 40).mapToObj(seed -> drawn(truth, "", seed)).toList();

        Layout guess = compiled(learned(examples));

        assertThat(outline(examples)).contains(said);
        examples.forEach(example -> read(guess, example.getBytes(UTF_8)));
        Probes probes = new Probes(guess, new DrawSettings(""));
        List<byte[]> files = IntStream.range(0, 80)
                .mapToObj(i -> probes.draw(1, i % Probes.LANES, i))
                .flatMap(Optional::stream)
                .toList();
        assertThat(files).hasSizeGreaterThan(70);
        // A count may fall to 1, which these formats do not all allow.
        assertThat(files.stream()
                        .map(file -> catchThrowable(() -> read(truth, file)))
                        .filter(Objects::nonNull)
                        .map(Throwable::getMessage))
                .as(outline(examples))
                .allMatch(message -> message.matches(".*: [TNQ] is [1-4], but must be in.*"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "3|5 1 9 // 5|2 8 7 7 4 # N N in 1..5 | a ... (N times) a in 1..9",
                "2|1 2|3 4 # N N in 1..2 | N times: | a b a in 1..3; b in (a + 1)..4",
                "19 23 // 5 2 # K X K in 5..19; X in 2..23",
                "4 4 9 // 7 // 1 8 3 3 3 3 # a ... (N times) a in 1..9; N in 1..6",
                "5|3|3|0 // 8|0 // 2|9|0 # until 0: N in 1..3 of them | a a in 2..9",
                "3|abc // 5|hello # N N in 1..5 | s s has N of a-cehlo",
                "2 3|1 2 3|3 2 2 // 1 2|3 3 # N M N in 1..2; M in (N + 1)..3 | N times: | a ... (M times) a in 1..3",
                "3|9 9||1|| // 2|7||4|5 5 5 # an empty line"
            })
    void aFewSmallExamplesGiveThePlainestFormat(String examples, String outline) {
        assertThat(outline(examples(examples))).contains(outline);
    }

    @Test
    void spacingAndLineEndsMakeNoDifference() {
        List<String> clean = examples("3|5 1 9 // 5|2 8 7 7 4");
        List<String> untidy = List.of("3 \r\n5  1\t9 \r\n\r\n", "5\n\n2 8 7 7 4");

        assertThat(outline(untidy)).isEqualTo(outline(clean));
        assertThat(learned(untidy).tidied(untidy.get(0).getBytes(UTF_8)))
                .hasValue(clean.get(0).getBytes(UTF_8));
        assertThat(learned(clean).tidied("2\n1\n".getBytes(UTF_8))).isEmpty();
    }

    @Test
    void nothingIsLearnedWhereALengthGoesWithANumberByAnUnknownFormula() {
        List<String> squares = IntStream.range(2, 12)
                .mapToObj(n -> n + "\n" + "7 ".repeat(5 * n + 3) + "\n")
                .toList();

        assertThat(LearnedFormat.of(
                        squares.stream().map(text -> text.getBytes(UTF_8)).toList()))
                .isEmpty();
        assertThat(LearnedFormat.of(List.of("né\n".getBytes(UTF_8)))).isEmpty();
        assertThat(LearnedFormat.of(List.of(new byte[0]))).isEmpty();
    }

    /** Text of any kind must stay text in the source. */
    @Property(tries = 25, seed = "1")
    void whateverIsLearnedCompilesAndReadsItsExamples(@ForAll long seed) throws Exception {
        Rng rng = new Rng(seed);
        String[] tokens = {
            "0",
            "1",
            "1",
            "2",
            "2",
            "3",
            "-1",
            "7",
            "0.5",
            "a",
            "\"",
            "\\u000a",
            "*/",
            "-",
            "1/2",
            "09",
            "()",
            "A",
            "9".repeat(20)
        };
        int kinds = rng.between(5, tokens.length);
        Supplier<String> line = () -> Stream.generate(() -> tokens[rng.between(0, kinds - 1)])
                .limit(rng.between(1, 3))
                .collect(joining(" "));
        List<byte[]> examples = Stream.generate(() -> Stream.generate(line)
                        .limit(rng.between(1, 3))
                        .collect(joining("\n"))
                        .getBytes(UTF_8))
                .limit(rng.between(1, 3))
                .toList();

        Optional<LearnedFormat> format = LearnedFormat.of(examples);

        if (format.isPresent()) {
            folder = Files.createTempDirectory("learned");
            try {
                Layout guess = compiled(format.get());
                examples.forEach(
                        example -> read(guess, format.get().tidied(example).orElseThrow()));
                assertThat(format.get().outline()).isNotEmpty();
            } finally {
                MoreFiles.deleteRecursively(folder);
            }
        }
    }
}
