package gavel.internal.stress.learn;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.google.common.base.Splitter;
import com.google.common.io.MoreFiles;
import gavel.internal.inside.format.DatasetFormat;
import gavel.internal.inside.format.DrawSettings;
import gavel.internal.inside.format.DrawnFile;
import gavel.internal.inside.format.Observer;
import gavel.internal.inside.shrink.Probes;
import gavel.kit.Cells;
import gavel.kit.Format;
import gavel.kit.Graph;
import gavel.kit.Input;
import gavel.kit.Rng;
import gavel.kit.Terms;
import java.io.ByteArrayInputStream;
import java.math.BigInteger;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("slow")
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

    private DatasetFormat compiled(LearnedFormat format) throws Exception {
        Path source = Files.writeString(Files.createTempDirectory(folder, "f").resolve("F.java"), format.source("F"));
        assertThat(javax.tools.ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", source.toString()))
                .as(format.source("F"))
                .isZero();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {source.getParent().toUri().toURL()})) {
            Format instance = (Format) loader.loadClass("F").getConstructor().newInstance();
            return new DatasetFormat(() -> instance, "");
        }
    }

    private static String drawn(DatasetFormat layout, String settings, long seed) {
        return new String(DrawnFile.of(layout, new DrawSettings(settings), seed, setback -> {}), UTF_8);
    }

    private static void read(DatasetFormat layout, byte[] file) {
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
        DatasetFormat truth = new DatasetFormat(() -> format, "");
        List<String> examples =
                LongStream.range(0, 40).mapToObj(seed -> drawn(truth, "", seed)).toList();

        DatasetFormat guess = compiled(learned(examples));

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

    /** Formats with queries, each with what its outline must say. */
    static Stream<Arguments> queries() {
        return Stream.of(
                withQueries("a tree on N vertices | u v | M times: | d e", (in, n, q) -> {
                    in.integers("a", n, 1, 9);
                    in.tree("e", n);
                    in.rows("v", q, 2, 1, n);
                }),
                withQueries("a tree on N vertices | u v | M times: edge2: any two of N", (in, n, q) -> {
                    in.tree("e", n);
                    in.edges("v", n, q, Graph.REPEATS);
                }),
                withQueries("a tree on N vertices | u v | K X", (in, n, q) -> {
                    in.integers("a", q, 10, 15);
                    in.tree("e", n);
                    in.integers("v", 2, 1, n);
                }),
                withQueries("N - 1 times: i counts from 0 | a a in 1..", (in, n, q) -> {
                    IntStream.range(1, n).forEach(child -> in.integers("p", 1, 1, child));
                    in.rows("v", q, 1, 1, n);
                }),
                withQueries("M times: each begins with its kind | 1 b c", (in, n, q) -> {
                    in.integers("a", n, 1, 9);
                    updatesAndRanges(in, n, q, "1", "2");
                }),
                withQueries("or U ", (in, n, q) -> {
                    in.tree("e", n, () -> in.space().integer("w", 1, 20));
                    updatesAndRanges(in, n, q, "U", "?");
                }),
                withQueries("..9 | M times: | b c b in ", (in, n, q) -> {
                    in.integers("a", n, 1, 9);
                    IntStream.range(0, q).forEach(any -> range(in, n));
                }));
    }

    private interface Queries {
        void describe(Input in, int n, int q);
    }

    private static Arguments withQueries(String said, Queries queries) {
        return Arguments.of(said, queries);
    }

    private static DatasetFormat layout(Queries queries, int least) {
        Format format = in -> {
            int n = in.integer("N", least, 8);
            int q = in.space().integer("Q", least, 6);
            queries.describe(in.newline(), n, q);
        };
        return new DatasetFormat(() -> format, "");
    }

    private static void range(Input in, int n) {
        int l = in.integer("l", 1, n);
        in.space().integers("r", 1, l, n);
    }

    private static void updatesAndRanges(Input in, int n, int q, String update, String ask) {
        for (int i = 0; i < q; i++) {
            if (in.oneOf("kind", update, ask).equals(update)) {
                in.space().integer("i", 1, n);
                in.space().integers("x", 1, 1, 20);
            } else {
                range(in.space(), n);
            }
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("queries")
    void queriesAreToldFromWhatComesBeforeAndFromEachOther(String said, Queries queries) throws Exception {
        DatasetFormat source = layout(queries, 3);
        List<String> examples = LongStream.range(0, 30)
                .mapToObj(seed -> drawn(source, "", seed))
                .toList();

        assertThat(outline(examples)).contains(said).doesNotContain("*", "/", "distinct", "different", "graph");
        assertThat(outline(examples.subList(0, 5))).contains(said).doesNotContain("*", "/", "graph");
        Probes probes = new Probes(compiled(learned(examples.subList(0, 5))), new DrawSettings(""));
        assertThat(IntStream.range(0, 40)
                        .mapToObj(i -> probes.draw(1, i % Probes.LANES, i))
                        .flatMap(Optional::stream))
                .hasSizeGreaterThan(30)
                .allSatisfy(file -> read(layout(queries, 1), file));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            value = {
                "4 3|1 2 5|2 3 9|4 2 1 // 3 3|1 2 7|3 2 2|3 1 4 // 5 6|1 2 3|1 3 3|4 1 8|5 4 1|2 3 6|2 5 2"
                        + " @ N M N in 3..5; M in (N - 1)..6 | M times: edge: a graph on N vertices, connected @ kind",
                "4|9 9|3 3|9 8|7 1|1 2|1 3|2 4 // 5|8 8|1 1|7 9|2 2|6 6|1 2|2 3|1 4|2 5"
                        + " // 6|5 9|4 4|8 1|9 9|2 7|3 3|1 2|1 3|2 4|2 5|1 6"
                        + " @ | N - 1 times: edge: a tree on N vertices @ kind",
                "2 4|A...|..B. // 2 3|.A.|... // 3 3|...|B..|..C @ 0..1 A, 0..1 B, 0..1 C @ distinct",
                "3 3|.#.|##.|... // 4 2|.#|#.|..|## @ s has M of #. @ distinct",
                "3|50 7 912 // 4|8 300 41 77 @ distinct (perhaps by chance) @ min(",
                "3|3 1 2 // 5|2 5 1 4 3 // 7|7 2 4 1 6 3 5 @ a in 1..N, distinct @ chance",
                "4|1 2|1 3|2 4 // 5|1 2|2 3|1 4|2 5 // 6|1 2|1 3|2 4|2 5|1 6 @ a tree on N vertices @ kind",
                "2 3 2|1 2 3|4 5 6|1 1 2 3|2 2 2 2 // 3 2 3|9 1|2 2|7 4|1 2 3 2|2 1 2 2|3 1 3 1"
                        + " // 4 4 2|1 2 3 4|4 3 2 1|9 9 9 9|5 1 5 1|4 1 4 4|1 4 3 4"
                        + " @ b in 1..N; c in 1..min(N, M); d in max(2, b)..N; e in c..M @ *"
            })
    void whatHoldsByChanceDoesNotMislead(String examples, String said, String unsaid) {
        assertThat(outline(examples(examples))).contains(said).doesNotContain(unsaid);
    }

    @Test
    void theOutlineShowsEveryNameThatDrawSettingsTake() {
        DatasetFormat source = layout(
                (in, n, q) -> {
                    in.tree("e", n, () -> in.space().integer("w", 1, 20));
                    in.tree("f", n);
                    updatesAndRanges(in, n, q, "1", "2");
                },
                3);
        List<String> examples =
                LongStream.range(0, 9).mapToObj(seed -> drawn(source, "", seed)).toList();

        List<String> names = Pattern.compile("\\(\"(\\w+)\", ")
                .matcher(learned(examples).source("F"))
                .results()
                .map(name -> name.group(1))
                .toList();

        assertThat(names).contains("edge", "edge2", "kind");
        assertThat(Splitter.onPattern("\\W+").split(outline(examples))).containsAll(names);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "3|5 1 9 // 6|2 8 // 5|2 8 7 7 4 # 1 # ENDS_EARLY",
                "4|1 7|2 // 2|5 6|7 9 // 3|1 2|8 8|4 3 # 0 # ENDS_EARLY",
                "2|5 6|7 9 // 3|1 2|8 8|4 3 // 1|4 4 // 9|3 1|1 5 # 3 # ENDS_EARLY",
                "3|5 1 9 // 1|7 // 2|8 8|oops // 4|9 9 1 3 // 5|2 8 7 7 4 # 2 # OTHER_LAYOUT",
                "3|5 1 9 // 1|7 // 2|8 é // 4|9 9 1 3 // 5|2 8 7 7 4 # 2 # NOT_ASCII"
            })
    void anOddExampleIsPointedOutAndTheRestAreLearned(String text, int odd, Misfit.Cause cause) {
        List<String> rest = new ArrayList<>(examples(text));
        rest.remove(odd);

        assertThat(learned(examples(text)).misfits()).containsExactly(new Misfit(odd, cause));
        assertThat(outline(examples(text))).isEqualTo(outline(rest));
    }

    @Test
    void aListThatRunsToTheEndOfItsLineIsNotTied() {
        assertThat(learned(examples("3|5 1 9 // 5|2 8 7 7 4")).tiesEveryCount()).isTrue();
        assertThat(learned(examples("4 4 9 // 7 // 1 8 3 3 3 3")).tiesEveryCount())
                .isFalse();
    }

    @Test
    void listsWithoutACountHaveNoOddOne() {
        assertThat(learned(examples("4 4 9 // 7 1 2 // 1 8")).misfits()).isEmpty();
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
                DatasetFormat guess = compiled(format.get());
                IntStream.range(0, examples.size())
                        .filter(i -> format.get().misfits().stream().noneMatch(misfit -> misfit.index() == i))
                        .forEach(i ->
                                read(guess, format.get().tidied(examples.get(i)).orElseThrow()));
                assertThat(format.get().outline()).isNotEmpty();
            } finally {
                MoreFiles.deleteRecursively(folder);
            }
        }
    }
}
