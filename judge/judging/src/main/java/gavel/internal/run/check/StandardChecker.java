package gavel.internal.run.check;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.ByteSource;
import gavel.internal.base.text.Excerpt;
import gavel.internal.inside.token.Decimal;
import gavel.internal.inside.token.Tokenizer;
import gavel.internal.run.Ruling;
import gavel.internal.run.Verdict;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The package format's default validator, as problemtools' behaves: case-blind unless told otherwise, with integers
 * within the tolerance too, and with numbers read as C reads them and compared as doubles.
 */
public final class StandardChecker implements OutputChecker {
    private static final Pattern HEX =
            Pattern.compile("[+-]?0[xX](\\p{XDigit}+\\.?\\p{XDigit}*|\\.\\p{XDigit}+)([pP][+-]?\\d+)?");

    private boolean caseSensitive;
    private boolean spaceSensitive;
    private double absolute = -1;
    private double relative = -1;

    /** Throws {@link IllegalArgumentException} for a flag that it does not know. */
    public StandardChecker(List<String> flags) {
        for (Iterator<String> next = flags.iterator(); next.hasNext(); ) {
            String flag = next.next();
            switch (flag) {
                case "case_sensitive" -> caseSensitive = true;
                case "space_change_sensitive" -> spaceSensitive = true;
                case "float_absolute_tolerance" -> absolute = tolerance(flag, next);
                case "float_relative_tolerance" -> relative = tolerance(flag, next);
                case "float_tolerance" -> {
                    absolute = tolerance(flag, next);
                    relative = absolute;
                }
                default ->
                    throw new IllegalArgumentException("the default validator has no flag \"" + Excerpt.line(flag, 40)
                            + "\". Correct or remove it.");
            }
        }
    }

    private static double tolerance(String flag, Iterator<String> next) {
        double value = next.hasNext() ? number(next.next()) : Double.NaN;
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(flag + " needs a number after it, such as 1e-6.");
        }
        return value;
    }

    private static double number(String token) {
        byte[] bytes = token.getBytes(UTF_8);
        if (!Double.isNaN(Decimal.parse(bytes, 0, bytes.length))) {
            return Double.parseDouble(token);
        }
        Matcher hex = HEX.matcher(token);
        return hex.matches() ? Double.parseDouble(hex.group(2) == null ? token + "p0" : token) : Double.NaN;
    }

    @Override
    public Ruling check(ByteSource input, ByteSource answer, ByteSource output) {
        Ruling tokens = new TokenChecker(this::alike).check(input, answer, output);
        return tokens.accepted() && spaceSensitive ? SideBySide.run(answer, output, StandardChecker::spaces) : tokens;
    }

    private boolean alike(Tokenizer expected, Tokenizer actual, boolean whole) {
        if (whole && !expected.unfinished() && (absolute >= 0 || relative >= 0)) {
            double want = number(expected.text());
            if (Double.isFinite(want)) {
                double off = actual.unfinished() ? Double.NaN : Math.abs(want - number(actual.text()));
                return off <= absolute || off <= relative * Math.abs(want);
            }
        }
        return !caseSensitive
                && com.google.common.base.Ascii.equalsIgnoreCase(
                        new String(expected.bytes(), ISO_8859_1), new String(actual.bytes(), ISO_8859_1));
    }

    /** The tokens are known to match, so the files must be the same once each token is taken for one mark. */
    private static Ruling spaces(InputStream answer, InputStream output) throws IOException {
        InputStream expected = new BufferedInputStream(answer);
        InputStream actual = new BufferedInputStream(output);
        long line = 1;
        for (int want = expected.read(), got = actual.read(); want >= 0 || got >= 0; ) {
            if (isToken(want) && isToken(got)) {
                want = skipToken(expected);
                got = skipToken(actual);
            } else if (want != got) {
                return new Ruling(
                        Verdict.WA,
                        "line " + line + ": the white space differs from the answer's, and this problem compares it");
            } else {
                line += want == '\n' ? 1 : 0;
                want = expected.read();
                got = actual.read();
            }
        }
        return Ruling.ACCEPTED;
    }

    private static boolean isToken(int character) {
        return character >= 0 && !Tokenizer.isSpace((byte) character);
    }

    private static int skipToken(InputStream in) throws IOException {
        int next = in.read();
        while (isToken(next)) {
            next = in.read();
        }
        return next;
    }
}
