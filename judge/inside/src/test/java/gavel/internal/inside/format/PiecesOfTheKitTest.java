package gavel.internal.inside.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gavel.internal.inside.shrink.Probes;
import gavel.kit.Cells;
import gavel.kit.Format;
import gavel.kit.Graph;
import gavel.kit.Rng;
import java.io.ByteArrayInputStream;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Strings, grids, tuples, items without a count, and rules that draw only their own part again. */
@Tag("slow")
class PiecesOfTheKitTest {
    private static final List<String> SETTINGS =
            List.of("", "all=max", "all=min", "all=ends", "all=few", "all=log", "N=max");

    static String draw(Format format, String settings, long seed) {
        DatasetFormat layout = Formats.layout(format);
        byte[] file = Formats.draw(layout, new DrawSettings(settings), seed);
        layout.read(new ByteArrayInputStream(file), Observer.NONE);
        return new String(file, UTF_8);
    }

    static void read(Format format, String file) {
        Formats.layout(format).read(new ByteArrayInputStream(file.getBytes(UTF_8)), Observer.NONE);
    }

    static void assertRefused(Format format, String file, String message) {
        assertThatThrownBy(() -> read(format, file)).isInstanceOf(Invalid.class).hasMessageContaining(message);
    }

    static Set<String> pieces() {
        return Formats.PIECES.keySet();
    }

    @ParameterizedTest
    @MethodSource("pieces")
    void whateverIsDrawnIsAccepted(String piece) {
        Format format = Formats.PIECES.get(piece);
        Probes probes = new Probes(Formats.layout(format), new DrawSettings(""));
        int probed = 0;
        for (int seed = 0; seed < 140; seed++) {
            assertThat(draw(format, SETTINGS.get(seed % SETTINGS.size()), seed)).endsWith("\n");
            Optional<byte[]> probe = probes.draw(seed, seed % Probes.LANES, 0);
            probe.ifPresent(file -> read(format, new String(file, UTF_8)));
            probed += probe.isPresent() ? 1 : 0;
        }
        assertThat(probed).isGreaterThan(130);
    }

    @ParameterizedTest
    @MethodSource("pieces")
    void aDamagedFileIsAcceptedOrRefusedWithItsPlace(String piece) {
        Rng rng = new Rng(piece.length());
        int refused = 0;
        for (int seed = 0; seed < 300; seed++) {
            char[] file = draw(Formats.PIECES.get(piece), "N=1..3", seed).toCharArray();
            file[rng.between(0, file.length - 1)] = (char) rng.pick('0', '9', '-', ' ', '\n', 'a', 'S', '(', ']', 'é');
            try {
                read(Formats.PIECES.get(piece), new String(file));
            } catch (Invalid e) {
                assertThat(e.getMessage()).matches("line \\d+, column \\d+: .+");
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(100);
    }

    @Test
    void valuesComeBack() {
        List<Object> values = new ArrayList<>();
        read(
                in -> {
                    values.add(in.string("s", 1, 9, "a-z"));
                    values.add(in.space().text("t", 1, 20, "a-z"));
                    values.add(in.space().brackets("b", 0, 8, "()"));
                    values.add(in.space().bigInteger("n", BigInteger.ZERO, BigInteger.TEN.pow(30)));
                    values.add(in.newline().array("a", 2, 0, 9));
                    values.add(in.rows("r", 2, 1, 0, 9));
                    values.add(in.charGrid("g", 1, 2, ".#"));
                    values.add(in.tuples("x y", 1, 0, 9, 0, 9));
                    values.add(in.edges("e", 3, 1, Graph.DIRECTED));
                    values.add(in.parents("p", 3));
                    values.add(in.untilEnd("k", 0, 9, in::newline));
                },
                "abc to be (()) 100000000000000000000\n4 5\n6\n7\n#.\n8 9\n3 1\n3 1\n\n\n");
        assertThat(Arrays.deepToString(values.toArray()))
                .isEqualTo(
                        "[abc, to be, (()), 100000000000000000000, [4, 5], [[6], [7]], [#.], [[8, 9]], [[3, 1]], [3, 1], 2]");
    }

    @Test
    void eachRuleIsCheckedWhereItBreaks() {
        assertRefused(in -> in.text("t", 1, 9, "a-z"), "a  b", "column 3: t has a space here, which must stand alone");
        assertRefused(in -> in.brackets("b", 0, 9, "()", "[]"), "([)]", "column 3: b has \")\" here, which leaves");
        assertRefused(in -> in.brackets("b", 0, 9, "()"), "(()\n", "len(b) is 3, but must be even");
        assertRefused(
                in -> in.charGrid("g", 2, 2, ".", Cells.exactly("S", 1)), "S.\n.S\n", "line 2, column 2: g has \"S\"");
        assertRefused(in -> in.charGrid("g", 1, 2, ".", Cells.exactly("S", 1)), "..\n", "count(S) must be in 1..1");
        assertRefused(
                in -> in.tuples("x y", 2, 0, 9, 0, 9),
                "1 2\n1 2\n",
                "line 2, column 3: y is 2, which repeats an earlier (x, y)");
        assertRefused(
                in -> in.different(2, () -> in.word("w", 1, 1, "a").newline()),
                "a\na\n",
                "line 2, column 1: this repeats");
        assertRefused(
                in -> in.integer("K", 1, 9, "is even", k -> k % 2 == 0),
                "3",
                "K is 3, which breaks this rule: is even");
        assertRefused(in -> in.padded("m", 0, 59, 2), "5\n", "expected one of the 2 digits of m");
        assertRefused(
                in -> in.bigInteger("A", BigInteger.ONE, BigInteger.TEN.pow(40)),
                "9".repeat(41),
                "A is 999999999999... (41 digits)");
        assertRefused(in -> in.until("n", 0, 9, "0", in::newline), "\n", "expected \"0\", found the end of the file");
        assertRefused(
                in -> in.untilEnd("n", 0, 1, in::newline),
                "\n\n",
                "line 2, column 1: more follows, but n must be in 0..1");
        assertRefused(in -> in.terms("L", 2, 1, 9, 0, 4).nextString("s", "a-z"), "abcd", "L is 4, but must be in 1..3");
        assertRefused(in -> in.parents("p", 3), "3 2\n", "p is 2, which closes a cycle");
        assertRefused(in -> in.parents("p", 3, Graph.ORDERED), "3 1\n", "p is 3, which is not lower than its child");
    }

    @Test
    void specialCellsAreUniform() {
        Format format = in -> in.charGrid("g", 4, 5, ".#", Cells.exactly("S", 1), Cells.atMost("T", 10));
        List<String> grids = LongStream.range(0, 4000)
                .mapToObj(seed -> draw(format, "", seed).replace("\n", ""))
                .toList();

        assertUniform(grids.stream().map(grid -> grid.indexOf('S')), 20);
        assertUniform(
                grids.stream()
                        .flatMap(grid -> IntStream.range(0, 20)
                                .filter(i -> grid.charAt(i) == 'T')
                                .boxed()),
                20);
        assertUniform(grids.stream().map(grid -> grid.replaceAll("[^T]", "").length()), 11);
        assertThat(draw(format, "count(T)=max", 1).replaceAll("[^T]", "")).hasSize(10);
    }

    @Test
    void bracketsPointsAndDivisorsAreUniform() {
        assertUniform(drawn(in -> in.brackets("b", 8, 8, "()")), 14);
        assertUniform(drawn(in -> in.tuples("x y", 3, 0, 1, 0, 1)), 24);
        assertUniform(drawn(in -> in.integer("K", 1, 2310, "divides", k -> 2310 % k == 0)), 32);
    }

    private static Stream<String> drawn(Format format) {
        return LongStream.range(0, 2000).mapToObj(seed -> draw(format, "", seed));
    }

    /** Each outcome's count is within four standard deviations of its share. */
    private static void assertUniform(Stream<?> outcomes, int kinds) {
        Collection<Long> counts = outcomes.collect(Collectors.groupingBy(it -> it, Collectors.counting()))
                .values();
        double share = counts.stream().mapToLong(count -> count).sum() / (double) kinds;
        assertThat(counts).hasSize(kinds).allMatch(count -> Math.abs(count - share) < 4 * Math.sqrt(share));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "all=max", "x=max"})
    void aRuleDrawsOnlyItsOwnPartAgain(String settings) {
        Format points = in -> in.different(301, () -> {
            in.integer("x", 0, 20);
            in.space().integer("y", 0, 20);
            in.newline();
        });
        assertThat(draw(points, settings, 1).lines()).hasSize(301).doesNotHaveDuplicates();
        assertThat(draw(in -> in.tuples("x y", 441, 0, 20, 0, 20), settings, 1).lines())
                .hasSize(441);
    }

    @Test
    void tuplesKeepToTheRangesThatAreSetIfThoseHoldThem() {
        Format points = in -> {
            int n = in.integer("N", 0, 400);
            in.newline().tuples("x y", n, 0, 20, 0, 20);
        };
        for (int seed = 0; seed < 20; seed++) {
            assertThat(draw(points, "N=9 x=7", seed).lines().skip(1)).allMatch(line -> line.startsWith("7 "));
            assertThat(draw(points, "N=25 x=1..5 y=1..5", seed).lines().skip(1))
                    .allMatch(line -> line.matches("[1-5] [1-5]"));
            assertThat(draw(points, "N=230 x=10..20", seed).lines().skip(1))
                    .allMatch(line -> line.matches("\\d\\d .*"));
            assertThat(draw(points, "N=30 x=7", seed).lines()).hasSize(31);
        }
        assertThat(draw(points, "N=0 x=7", 1)).isEqualTo("0\n");
    }

    @Test
    void aListInBracketsMayBeEmpty() {
        Format calls = in -> in.cases("T", 1, 50, () -> {
            if (in.oneOf("call", "()", "(").equals("(")) {
                in.separated("K", 1, 3, ",", () -> in.word("v", 1, 2, "a-z"));
                in.literal(")");
            }
            in.newline();
        });
        assertThat(draw(calls, "T=max", 1).lines()).contains("()").anyMatch(line -> line.contains(","));
    }

    @Test
    void aSettingHoldsWhileChanceCanKeepTheRuleAndElseGivesWayALittle() {
        Format lines = in -> in.cases(
                "T",
                100,
                100,
                () -> in.redraw(() -> {
                    int n = in.integer("N", 1, 1_000_000);
                    in.require(in.space().integer("K", 1, n) % 10 == 0, "K is round");
                    in.newline();
                }));
        assertThat(draw(lines, "N=max", 1).lines().skip(1)).allMatch(line -> line.startsWith("1000000 "));
        assertThat(draw(in -> in.integer("N", 1, 1000, "is odd", n -> n % 2 == 1), "N=max", 1))
                .isEqualTo("999");
    }

    @Test
    void aSettingGivesWayForALaterPartOfTheFile() {
        Format divisor = in -> {
            int n = in.integer("N", 1, 1_000_000_000);
            in.space().integer("K", 2, n, "divides N", k -> n % k == 0);
        };
        Format maze = in -> {
            int rows = in.integer("R", 1, 1000);
            int columns = in.space().integer("C", 1, 1000);
            in.newline().charGrid("cell", rows, columns, ".#", Cells.exactly("S", 1), Cells.exactly("E", 1));
        };

        assertThat(draw(divisor, "all=min", 1)).isEqualTo("2 2");
        assertThat(draw(maze, "all=min", 1)).matches("(?s)[12] [12]\n.*").contains("S", "E");
        assertThatThrownBy(() -> draw(divisor, "N=1 K=min", 1)).hasMessageContaining("no valid file");
    }

    @Test
    void aRuleThatNothingKeepsIsNamed() {
        Format never = in -> in.redraw(() -> in.require(in.integer("N", 1, 9) > 9, "N is large"));
        assertThatThrownBy(() -> draw(never, "", 1))
                .hasMessageContaining("10 draws")
                .hasMessageContaining("N is large");
    }

    @Test
    void aRuleThatNoneOfAFewValuesKeepsIsSoonGivenUp() {
        AtomicInteger parts = new AtomicInteger();
        AtomicInteger asked = new AtomicInteger();
        Format late = in -> in.redraw(() -> {
            boolean possible = parts.incrementAndGet() > 100;
            in.integer("K", 1, 3, "is possible", k -> asked.incrementAndGet() > 0 && possible);
        });

        assertThat(draw(late, "", 1)).matches("[1-3]");
        assertThat(asked).hasValueLessThan(1000);
    }

    @Test
    void settingsPinWhatIsNotInTheFile() {
        Format uncounted = Formats.PIECES.get("uncounted");
        assertThat(draw(uncounted, "N=2 M=3 K=2 a=1 v=7", 1)).isEqualTo("1 1\n1 1\n0 0\n" + "7, 7\n".repeat(3));
        assertThat(draw(Formats.PIECES.get("big"), "N=1 A=min B=max h=5 m=0", 1))
                .isEqualTo("1\n-1" + "0".repeat(100) + " 1" + "0".repeat(100) + " 0500\n");
        assertThat(draw(Formats.PIECES.get("big"), "N=1 A=-3 B=123456789012345678", 1))
                .startsWith("1\n-3 123456789012345678 ");
        assertThat(draw(in -> in.brackets("b", 6, 6, "()"), "b=path", 1)).isEqualTo("((()))");
        assertThat(draw(in -> in.parents("p", 4, Graph.ORDERED), "p=path", 1)).isEqualTo("1 2 3\n");
    }

    @Test
    void piecesThatRunTogetherAreReadOrNamed() {
        assertThat(draw(in -> in.word("a", 2, 2, "a-z").word("b", 3, 3, "a-z"), "", 1))
                .hasSize(5);
        Format three = in -> in.cases(
                "T",
                50,
                50,
                () -> in.word("a", 1, 3, "a-z")
                        .word("b", 1, 3, "a-z")
                        .word("c", 2, 3, "a-z")
                        .newline());
        assertThat(draw(three, "", 1).lines().skip(1).map(String::length)).contains(4, 5, 6, 7, 8, 9);
        assertRefused(three, "50\nabc\n", "len(c) is 1, but must be in 2..3");
        assertRefused(in -> in.word("a", 1, 3, "a-z").word("b", 1, 3, "x-z").newline(), "abc\n", "len(b) is 0");
        Format digits = in -> in.cases("T", 50, 50, () -> {
            in.integer("a", 1, 9);
            in.integer("b", 1, 9);
            in.newline();
        });
        assertThatThrownBy(() -> draw(digits, "", 1)).hasMessageContaining("no reader could tell where a ends");
    }

    @Test
    void tooLargeAFileIsRefusedBeforeItTakesMemory() {
        assertThatThrownBy(() -> draw(in -> in.charGrid("g", 50_000, 50_000, ".", Cells.exactly("S", 1)), "", 1))
                .hasMessageStartingWith("the file would be larger");
    }

    @Test
    void theSizeIsToldWhileASettingGivesWay() {
        Format square = in -> {
            int n = in.integer("N", 1, 50_000);
            in.newline().charGrid("g", n, n, ".", Cells.exactly("S", 1));
        };
        List<String> setbacks = new ArrayList<>();

        assertThatThrownBy(() -> DrawnFile.of(Formats.layout(square), new DrawSettings("N=max"), 1, setbacks::add))
                .isInstanceOf(Invalid.class);
        assertThat(setbacks).isNotEmpty().allMatch(setback -> setback.startsWith("the file would be larger"));
    }
}
