package gavel.internal.run.check;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import com.google.common.io.ByteSource;
import gavel.internal.run.Verdict;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextCheckersTest {
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");

    private static OutputChecker checker(String name) {
        return switch (name) {
            case "lines" -> new LineChecker();
            case "bytes" -> new ByteChecker();
            case "numbers" -> new NumberChecker(null);
            case "within" -> new NumberChecker(new BigDecimal("0.01"));
            case "case", "spacing", "punctuation" ->
                new IgnoringChecker(List.of(Ignored.valueOf(name.toUpperCase(Locale.ROOT))));
            default -> new PatternChecker(name);
        };
    }

    private static boolean accepts(String checker, String answer, String output) {
        return Texts.check(checker(checker), answer, output).accepted();
    }

    private static String unescaped(String text) {
        return text.replace('~', '\u00a0').translateEscapes();
    }

    /** A tilde stands for a no-break space. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lines       | *\\n* *\\n      | * \\r\\n* *\\n\\n\\n | AC
            lines       | a~b~            | a b                  | AC
            lines       | *\\n* *\\n      | * * *\\n             | WA, line 1: expected "*", got "* * *"
            lines       | a\\n  b         | a\\nb                | WA, line 2: expected "  b", got "b"
            lines       | a               | \\na                 | WA, line 1: expected "a", got ""
            lines       | a\\nb\\n        | a\\n                 | WA, line 2: expected "b", but the output ends
            lines       | a\\n            | a\\nb                | WA, line 2: expected the end of the output, got "b"
            bytes       | a\\nb\\n        | a\\r\\nb\\r\\n       | AC
            bytes       | a\\n            | a                    | WA, line 1: expected "a\\n", got "a"
            bytes       | a\\n            | a\\n\\n              | WA, line 2: expected the end of the output, got "\\n"
            numbers     | Sum: 3.3 of 2   | 3.30~and 2.          | AC
            numbers     | 3-5             | 3 to 5               | AC
            numbers     | 1000            | 1e3                  | AC
            numbers     | -5              | 5                    | WA, line 1: expected "-5", got "5"
            numbers     | 7               | 7 8                  | WA, line 1: expected no more numbers, got "8"
            numbers     | 7               | seven                | WA, line 1: expected "7", but the output has no number
            within      | x=3.14159       | 3.14                 | AC
            within      | 1000            | 1001                 | WA, line 1: expected "1000", got "1001"
            case        | Café~au lait    | CAFÉ AU\\nLAIT       | AC
            case        | a b             | ab                   | WA, line 1: expected "a", got "ab"
            spacing     | Name: Ann       | Name:Ann             | AC
            spacing     | 1 2             | 12                   | WA, line 1: expected "1", got "12"
            punctuation | Hello, you!     | Hello you            | AC
            punctuation | 1.5             | 15                   | WA, line 1: expected "1.5", got "15"
            is (\\w+)   | 5 is~odd        | Number? It is odd.   | AC
            is (\\w+)   | 5 is odd        | 5 is even            | WA, line 1: expected "odd", got "even"
            ^\\d+$      | 1\\n2           | 1\\r\\nx 3\\r\\n     | WA, line 2: expected "2", but the output has nothing more of that form
            """)
    void rules(String checker, String answer, String output, String ruling) {
        assertThat(Texts.check(checker(checker), unescaped(answer), unescaped(output)))
                .hasToString(ruling);
    }

    private static String plain(String text) {
        return text.replace("\r\n", "\n").replace('\r', '\n').replace('\u00a0', ' ');
    }

    private static List<String> found(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(MatchResult::group).toList();
    }

    /** The padding moves the texts across the ends of the readers' buffers. */
    @Property(tries = 3000, seed = "16")
    void eachAgreesWithAPlainVersionOfItsRule(@ForAll long seed) {
        Random random = new Random(seed);
        String padding = "x".repeat(List.of(0, 0, 955, 1020, 4090, 8186).get(random.nextInt(6)));
        String text = Texts.random(random);
        String answer = padding + text;
        String output = padding + Texts.altered(text, random);
        Map<String, Function<String, Object>> rules = Map.of(
                "bytes", any -> any.replace("\r\n", "\n"),
                "lines",
                        any -> plain(any)
                                .lines()
                                .map(String::stripTrailing)
                                .collect(joining("\n"))
                                .stripTrailing(),
                "case", any -> found(Pattern.compile("\\S+"), plain(any).toLowerCase(Locale.ROOT)),
                "\\d+|a \\S", any -> found(Pattern.compile("\\d+|a \\S"), plain(any)));
        rules.forEach((checker, rule) -> assertThat(accepts(checker, answer, output))
                .as("%s on <%s> and <%s>", checker, text, output.substring(padding.length()))
                .isEqualTo(rule.apply(answer).equals(rule.apply(output))));
    }

    @Property(tries = 500, seed = "16")
    void onlyTheValuesOfNumbersCount(@ForAll long seed) {
        Random random = new Random(seed);
        List<BigDecimal> numbers = Stream.generate(
                        () -> BigDecimal.valueOf(random.nextInt(2001) - 1000, random.nextInt(4)))
                .limit(1 + random.nextInt(5))
                .toList();
        String answer = numbers.stream().map(BigDecimal::toPlainString).collect(joining("\n"));
        String output = numbers.stream()
                .map(number -> "it is " + number.setScale(3 + random.nextInt(3)).toPlainString())
                .collect(joining(", "));
        assertThat(accepts("numbers", answer, output + ".")).isTrue();
        assertThat(accepts("numbers", answer, output + "1")).isFalse();
        assertThat(accepts("numbers", answer, NUMBER.matcher(output).replaceFirst("")))
                .isFalse();
    }

    @Property(tries = 500, seed = "16")
    void anyBytesMatchThemselvesAndCrashNothing(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] noise = new byte[random.nextInt(200)];
        random.nextBytes(noise);
        ByteSource text = Texts.bytes(Texts.random(random));
        ByteSource longer = ByteSource.concat(text, ByteSource.wrap(noise));
        for (String name :
                List.of("lines", "bytes", "numbers", "within", "case", "spacing", "punctuation", "(\\pL)(.?)")) {
            assertThat(checker(name).check(text, longer, longer).accepted())
                    .as(name)
                    .isTrue();
            assertThat(checker(name).check(text, text, longer).verdict())
                    .as(name)
                    .isIn(Verdict.AC, Verdict.WA);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"lines", "bytes", "numbers", "spacing", "\\d+"})
    void anEndlessOutputIsReadOnlyToItsFirstDifference(String checker) {
        for (String piece : List.of("8\n", "8".repeat(100))) {
            ByteSource endless = ByteSource.concat(Iterables.cycle(Texts.bytes(piece)));
            assertThat(checker(checker)
                            .check(ByteSource.empty(), Texts.bytes("7\n"), endless)
                            .verdict())
                    .isEqualTo(Verdict.WA);
        }
    }

    @Test
    void aPatternThatWouldBacktrackEnds() {
        assertThat(accepts("(a+)+b", "aab", "a".repeat(20_000) + "\naab")).isTrue();
    }

    @Test
    void aPatternThatReadsEachLineAgainAndAgainIsTheProblemsFault() {
        String line = "a".repeat(20_000);
        assertThat(Texts.check(checker("a*b|a"), line, line).toString())
                .startsWith("JE")
                .contains("reads far past each match");
    }

    @Test
    void anAnswerWithNothingToCompareIsNoticed() {
        assertThat(checker("numbers").overlooks(Texts.bytes("yes"))).isTrue();
        assertThat(checker("numbers").overlooks(Texts.bytes("yes 1"))).isFalse();
        assertThat(checker("numbers").overlooks(Texts.bytes("\n"))).isFalse();
        assertThat(checker("punctuation").overlooks(Texts.bytes("* *"))).isTrue();
        assertThat(checker("a\\nb").overlooks(Texts.bytes("a\nb"))).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"lines", "case", "\\pL+"})
    void anAccentThatIsSavedApartIsTheSameLetter(String checker) {
        String text = "Café Việt 한글 が ".repeat(300);
        String apart = Normalizer.normalize(text, Normalizer.Form.NFD);
        assertThat(accepts(checker, apart, text)).isTrue();
        assertThat(accepts(checker, apart, text.replace('é', 'e'))).isFalse();
    }
}
