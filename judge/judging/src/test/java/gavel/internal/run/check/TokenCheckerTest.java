package gavel.internal.run.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Splitter;
import com.google.common.io.ByteSource;
import gavel.internal.problem.Checking;
import gavel.internal.run.Ruling;
import gavel.kit.Rng;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TokenCheckerTest {
    private static final TokenChecker EXACT = TokenChecker.exact();
    private static final TokenChecker CLOSE = TokenChecker.within(new BigDecimal("1e-6"));

    private static Ruling check(TokenChecker checker, String answer, String output) {
        return checker.check(
                ByteSource.empty(), ByteSource.wrap(answer.getBytes(UTF_8)), ByteSource.wrap(output.getBytes(UTF_8)));
    }

    @ParameterizedTest
    @CsvSource({
        "1.0, 1.000001, true",
        "1.0, 1.0000011, false",
        "0.000001, 0.000002, true",
        "0.5, 0.499999, true",
        "1e9, 1000001000, true",
        "1e9, 1000001001, false",
        "1000000000, 1000000001, false",
        "7, 7.0, true",
        "7, 07, true",
        "0.0, -0.0, true",
        "0.5, .5, true",
        "0.5, +5E-1, true",
        "5.0, 5., true",
        "0.0, 1e-99999999999, true",
        "1.0, NaN, false",
        "NaN, NaN, true",
        "NaN, nan, false",
        "1e308, Infinity, false",
        "1e308, 1e999, false",
        "1e999, 2e999, false",
        "1.0, 1d, false",
        "1.0, 0x1p0, false",
        "1.0, 1e, false",
        "0.0, ., false",
        "0.0, -, false",
        "1.5, '1,5', false",
        "1.0, ١, false",
        "YES, yes, false",
        "123456789012345678901234567890, 123456789012345678901234567891, false"
    })
    void tolerance(String answer, String output, boolean accepted) {
        assertThat(check(CLOSE, answer, output).accepted()).isEqualTo(accepted);
    }

    @Test
    void aWrongAnswerNamesTheLineTheCaseAndBothTokens() {
        String answer = "Case #1: 5\nCase #2: 4412\n";
        assertThat(check(EXACT, answer, "Case #1: 5\nCase #2: 4409\n").message())
                .isEqualTo("line 2, Case #2: expected \"4412\", got \"4409\"");
        assertThat(check(EXACT, answer, "Case #1: 5\n").message())
                .isEqualTo("line 2, Case #2: expected \"Case\", but the output ends");
        assertThat(check(EXACT, answer, answer + "x".repeat(99)).message())
                .isEqualTo("line 3: expected the end of the output, got \"" + "x".repeat(40) + "...\"");
    }

    @ParameterizedTest
    @ValueSource(ints = {511, 512, 8192, 65_535, 65_536, 65_537, 131_072, 200_000})
    void tokensOfAnyLengthAreComparedWhole(int length) {
        String token = "1".repeat(length);
        for (TokenChecker checker : List.of(EXACT, CLOSE)) {
            assertThat(check(checker, token, "  " + token + "\n").accepted()).isTrue();
            assertThat(check(checker, token + " 1", token + "1").accepted()).isFalse();
            assertThat(check(checker, token + "1", token + " 1").accepted()).isFalse();
            assertThat(check(checker, token + "0", token + "00").accepted()).isFalse();
        }
    }

    @Property(tries = 300, seed = "1")
    void exactAgreesWithSplittingAtWhiteSpace(@ForAll long seed) {
        Rng rng = new Rng(seed);
        List<String> tokens = IntStream.range(0, rng.pick(0, 1, 5, 30_000))
                .mapToObj(i -> Long.toString(rng.between(0, 1L << rng.between(0, 40)), 36))
                .toList();
        String answer = String.join(" ", tokens);
        StringBuilder output = new StringBuilder();
        tokens.forEach(token -> output.append(token)
                .append(
                        rng.chance(0.999)
                                ? " "
                                : List.of("\r\n", "\t\t", "\n\n ").get(rng.between(0, 2))));
        if (rng.chance(0.6)) {
            output.insert(rng.between(0, output.length()), rng.chance(0.5) ? " " : "z");
        }
        boolean same = Splitter.onPattern("\\s+")
                .omitEmptyStrings()
                .splitToList(output)
                .equals(tokens);
        assertThat(check(EXACT, answer, output.toString()).accepted()).isEqualTo(same);
        assertThat(check(CLOSE, answer, output.toString()).accepted()).isEqualTo(same);
    }

    @Property(tries = 2000, seed = "2")
    void toleranceAgreesWithExactArithmetic(@ForAll long seed) {
        Rng rng = new Rng(seed);
        BigDecimal want = BigDecimal.valueOf(rng.between(-1_000_000_000L, 1_000_000_000L), rng.between(1, 14));
        BigDecimal allowed = want.abs().max(BigDecimal.ONE).movePointLeft(6);
        BigDecimal off = allowed.add(BigDecimal.valueOf(rng.between(-2, 2), rng.between(5, 25)));
        BigDecimal got = rng.chance(0.5) ? want.add(off) : want.subtract(off);
        assertThat(check(CLOSE, want.toPlainString(), got.toString()).accepted())
                .isEqualTo(off.abs().compareTo(allowed) <= 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e6", "1", "0", "-1e-6", "NaN", "Infinity", "0,001", "tight", ""})
    void aToleranceThatCannotBeMeantIsRefused(String text) {
        assertThatThrownBy(() -> Checking.Tolerance.parse(text)).hasMessageContaining("such as 1e-6");
    }
}
