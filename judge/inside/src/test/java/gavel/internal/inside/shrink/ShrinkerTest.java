package gavel.internal.inside.shrink;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import gavel.internal.inside.format.DatasetFormat;
import gavel.internal.inside.format.DrawSettings;
import gavel.internal.inside.format.Formats;
import gavel.internal.inside.format.Observer;
import gavel.kit.Format;
import gavel.kit.Rng;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Planted bugs whose smallest failing input is known. */
@Tag("slow")
class ShrinkerTest {
    private record Bug(String name, Format format, int fewestTokens, Predicate<int[]> fails) {
        @Override
        public String toString() {
            return name;
        }
    }

    private static Bug inCases(String name, int fewestTokens, Predicate<List<int[][]>> fails) {
        return new Bug(name, Formats.GRID, fewestTokens, tokens -> {
            List<int[][]> cases = new ArrayList<>();
            for (int at = 1; at < tokens.length; ) {
                int[][] grid = new int[tokens[at++]][tokens[at++]];
                for (int[] row : grid) {
                    System.arraycopy(tokens, at, row, 0, row.length);
                    at += row.length;
                }
                cases.add(grid);
            }
            return fails.test(cases);
        });
    }

    private static Bug inGrid(String name, int fewestTokens, Predicate<int[][]> fails) {
        return inCases(name, fewestTokens, cases -> cases.stream().anyMatch(fails));
    }

    private static IntStream cells(int[][] grid) {
        return Stream.of(grid).flatMapToInt(IntStream::of);
    }

    static Stream<Bug> bugs() {
        return Stream.of(
                inCases("a second case", 7, cases -> cases.size() > 1),
                inCases(
                        "a case with fewer rows than the one before",
                        8,
                        cases -> IntStream.range(1, cases.size())
                                .anyMatch(i -> cases.get(i).length < cases.get(i - 1).length)),
                inCases("the most cases", 301, cases -> cases.size() == 100),
                inCases(
                        "more than 150 rows in all",
                        156,
                        cases -> cases.stream().mapToInt(grid -> grid.length).sum() > 150),
                inGrid("the most rows", 103, grid -> grid.length == 100),
                inGrid("the most columns", 11, grid -> grid[0].length == 8),
                inGrid("a sum past 1000", 14, grid -> cells(grid).sum() > 1000),
                inGrid("a sum past a short", 331, grid -> cells(grid).sum() > Short.MAX_VALUE),
                inGrid("a square of three or more", 12, grid -> grid.length == grid[0].length && grid.length >= 3),
                inGrid("a value of exactly 37", 4, grid -> cells(grid).anyMatch(value -> value == 37)),
                inGrid(
                        "both extremes in the first column",
                        5,
                        grid -> Stream.of(grid).map(row -> row[0]).toList().containsAll(List.of(-100, 100))),
                inGrid(
                        "a falling row of five",
                        8,
                        grid -> Stream.of(grid)
                                .anyMatch(row -> row.length >= 5
                                        && IntStream.range(1, row.length).allMatch(i -> row[i] < row[i - 1]))),
                new Bug(
                        "a vertex of degree five",
                        Formats.TREE,
                        11,
                        tokens -> Arrays.stream(tokens)
                                .skip(1)
                                .boxed()
                                .collect(Collectors.groupingBy(v -> v, Collectors.counting()))
                                .containsValue(5L)),
                new Bug("a tree of more than 300 vertices", Formats.TREE, 601, tokens -> tokens[0] > 300),
                new Bug(
                        "three falling in a row",
                        Formats.PERMUTATION,
                        4,
                        tokens -> IntStream.range(3, tokens.length)
                                .anyMatch(i -> tokens[i - 2] > tokens[i - 1] && tokens[i - 1] > tokens[i])));
    }

    private static int[] tokens(byte[] file) {
        return Pattern.compile("\\s+")
                .splitAsStream(new String(file, UTF_8))
                .mapToInt(Integer::parseInt)
                .toArray();
    }

    @ParameterizedTest
    @MethodSource("bugs")
    void theResultIsWithinAQuarterOfTheFewestTokens(Bug bug) {
        DatasetFormat layout = Formats.layout(bug.format());
        Probes probes = new Probes(layout, new DrawSettings(""));
        Predicate<byte[]> fails = file -> {
            layout.read(new ByteArrayInputStream(file), Observer.NONE);
            return bug.fails().test(tokens(file));
        };
        for (int seed = 1; seed <= 3; seed++) {
            long fixed = seed;
            byte[] found = IntStream.range(0, 4000)
                    .mapToObj(i -> probes.draw(fixed, i % Probes.LANES, i))
                    .flatMap(Optional::stream)
                    .filter(fails)
                    .findFirst()
                    .orElseThrow();
            byte[] shrunk = new Shrinker(layout, new DrawSettings(""), found, fails).shrink(2500);
            assertThat(fails.test(shrunk)).isTrue();
            assertThat(tokens(shrunk).length)
                    .as("seed %d", seed)
                    .isBetween(bug.fewestTokens(), bug.fewestTokens() * 5 / 4);
        }
    }

    @Property(tries = 20, seed = "3")
    void everyCandidateOfAnyStructureIsValid(@ForAll long seed) {
        DatasetFormat layout = Formats.layout(Formats.EVERYTHING);
        byte[] shrunk = new Shrinker(
                        layout, new DrawSettings(""), Formats.draw(layout, new DrawSettings("N=5..9"), seed), file -> {
                            layout.read(new ByteArrayInputStream(file), Observer.NONE);
                            return file[0] >= '3';
                        })
                .shrink(20);
        assertThat(new String(shrunk, UTF_8)).startsWith("3 2\n");
    }

    /** Checks that each candidate is valid. */
    private static String shrunk(Format format, String settings, long seed, Predicate<String> fails) {
        DatasetFormat layout = Formats.layout(format);
        byte[] found = LongStream.iterate(seed, next -> next + 1)
                .limit(1000)
                .mapToObj(next -> Formats.draw(layout, new DrawSettings(settings), next))
                .filter(file -> fails.test(new String(file, UTF_8)))
                .findFirst()
                .orElseThrow();
        Predicate<byte[]> validAndFailing = file -> {
            layout.read(new ByteArrayInputStream(file), Observer.NONE);
            return fails.test(new String(file, UTF_8));
        };
        return new String(new Shrinker(layout, new DrawSettings(""), found, validAndFailing).shrink(20), UTF_8);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "divisor; ^\\d\\d+ [2-9]; 10 2/",
                "big; \\d{30}; 1/0 10{29,36} 0000/",
                "strings; \\[\\(; 1/a a 0 \\[\\(\\)\\]/",
                "adjacent; z; 1 aa[az][xz0]/",
                "grid; (?s)T.*\\n.*T; [23] 2/.*",
                "arrays; ^[3-9]; 3/1 2 3/.*",
                "uncounted; , 5; 0 0/0, 5/"
            })
    void eachPieceOfTheKitShrinksThroughValidFiles(String piece, String failure, String smallest) {
        for (int seed = 0; seed < 3; seed++) {
            String file = shrunk(
                    Formats.PIECES.get(piece),
                    "",
                    1000L * seed,
                    Pattern.compile(failure).asPredicate());

            assertThat(file.replace('\n', '/')).matches(smallest);
        }
    }

    @Property(tries = 40, seed = "5")
    void everyKindOfGraphShrinksThroughValidFiles(@ForAll long seed) {
        Format graph = Formats.graph(Formats.traits(new Rng(seed).between(0, 255)));

        assertThat(shrunk(graph, "N=max", seed, file -> file.lines().count() > 3))
                .matches("(?s)[1-4] 3\n.*");
    }

    @Test
    void aDeepVertexKeepsOnlyItsAncestors() {
        Format tree = in -> {
            int n = in.integer("N", 1, 300);
            in.newline().parents("p", n);
        };
        Predicate<String> deep = file -> {
            int[] parent = tokens(file.getBytes(UTF_8));
            return IntStream.rangeClosed(2, parent[0])
                    .anyMatch(v -> IntStream.iterate(v, at -> at > 1, at -> parent[at - 1])
                                    .count()
                            >= 6);
        };

        assertThat(shrunk(tree, "N=max p=random", 1, deep)).startsWith("7\n");
    }

    @Test
    void aLongWordShrinksTowardsItsFirstLetterInFewTests() {
        AtomicInteger tests = new AtomicInteger();

        String file = shrunk(in -> in.word("w", 1, 20_000, "a-z").newline(), "len(w)=max", 1, word -> {
            tests.incrementAndGet();
            return word.length() > 7000 && word.contains("q");
        });

        assertThat(file.replace("q", "")).isEqualTo("a".repeat(6999) + "\n");
        assertThat(tests).hasValueLessThan(600);
    }

    @ParameterizedTest
    @CsvSource({"T=10000 N=29, 7000, 0, 14003", "T=2 N=150000, 0, 65536, 65539"})
    void aFailureOf300000TokensComesDownInFewTests(String settings, int cases, int length, int fewest) {
        Format format = in -> in.cases("T", 1, 10_000, () -> {
            int n = in.integer("N", 1, 200_000);
            in.newline().integers("a", n, 1, 9);
        });
        AtomicInteger tests = new AtomicInteger();

        String file = shrunk(format, settings, 1, text -> {
            tests.incrementAndGet();
            return text.lines().count() > 2L * cases + 1 && text.lines().anyMatch(line -> line.length() > 2 * length);
        });

        assertThat(tokens(file.getBytes(UTF_8)).length).isEqualTo(fewest);
        assertThat(tests).hasValueLessThan(120);
    }
}
