package gavel.internal.inside.shrink;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import gavel.internal.inside.format.DrawSettings;
import gavel.internal.inside.format.Formats;
import gavel.internal.inside.format.Observer;
import gavel.kit.Format;
import java.io.ByteArrayInputStream;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ExtremesTest {
    private static final Format CASES = in -> in.cases("T", 1, 10_000, () -> {
        int n = in.integer("N", 1, 200_000);
        in.newline().integers("a", n, 1, 1_000_000);
    });

    private static Extremes of(Format format, String settings) {
        return new Probes(Formats.layout(format), new DrawSettings(settings)).extremes();
    }

    private static List<String> listed(Format format, String settings) {
        Extremes extremes = of(format, settings);
        return IntStream.range(0, Extremes.LISTED_CORNERS)
                .mapToObj(corner -> new String(extremes.draw(1, corner).orElseThrow(), UTF_8))
                .toList();
    }

    @Test
    void theFirstCornersAreOneLargeCaseOfEqualValuesAndManySmallCases() {
        List<String> files = listed(CASES, "");

        assertThat(files.get(0).equals("1\n200000\n" + "1000000 ".repeat(199_999) + "1000000\n"))
                .isTrue();
        assertThat(files.get(1).equals("10000\n" + "1\n1000000\n".repeat(10_000)))
                .isTrue();
        assertThat(files.stream().map(file -> file.substring(0, 13)))
                .as("both, as far as they fit")
                .contains("10000\n200000\n");
    }

    @Test
    void permutationsComeSortedBothWaysAndRangesComeWhole() {
        assertThat(listed(
                        in -> {
                            int n = in.integer("N", 1, 9);
                            in.newline().permutation("p", n);
                        },
                        ""))
                .contains("9\n1 2 3 4 5 6 7 8 9\n", "9\n9 8 7 6 5 4 3 2 1\n");
        assertThat(listed(
                        in -> in.cases("Q", 1, 3, () -> {
                            int l = in.integer("l", 1, 900);
                            in.space().integer("r", l, 900);
                            in.newline();
                        }),
                        ""))
                .contains("3\n" + "1 900\n".repeat(3));
    }

    @Test
    void treesComeAsPathsAndStars() {
        Stream<Integer> highestDegrees = listed(
                        in -> {
                            int n = in.integer("N", 2, 50);
                            in.newline().tree("e", n);
                        },
                        "")
                .stream()
                .map(file -> Collections.max(Pattern.compile("\\s")
                        .splitAsStream(file)
                        .skip(1)
                        .collect(Collectors.toMap(vertex -> vertex, vertex -> 1, Integer::sum))
                        .values()));

        assertThat(highestDegrees).contains(2, 49);
    }

    @Test
    void theDrawSettingsHold() {
        assertThat(listed(CASES, "T=1..2 N=3 a=min")).containsOnly("1\n3\n1 1 1\n", "2\n3\n1 1 1\n3\n1 1 1\n");
    }

    @Property(tries = 4, seed = "7")
    void everyPieceOfTheKitGivesValidFilesThatRepeat(@ForAll long seed) {
        for (Format format : Formats.PIECES.values()) {
            Extremes extremes = of(format, "");
            long corner = Math.floorMod(seed, 20);
            byte[] file = extremes.draw(seed, corner, 1, 2).orElse(null);

            assertThat(extremes.draw(seed, corner, 1, 2).orElse(null)).isEqualTo(file);
            if (file != null) {
                Formats.layout(format).read(new ByteArrayInputStream(file), Observer.NONE);
            }
        }
    }
}
