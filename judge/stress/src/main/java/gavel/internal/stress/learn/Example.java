package gavel.internal.stress.learn;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import gavel.internal.inside.token.Tokenizer;
import java.util.stream.IntStream;

/** One input as lines of tokens. Spacing within a line, line ends and empty lines at its end make no difference. */
final class Example {
    /** Stands for a token that is no integer below 4e18 in its usual spelling. */
    static final long NO_INTEGER = Long.MIN_VALUE;

    private final byte[] text;
    private final boolean keepsEmptyLines;

    /** Where each token begins. */
    private final int[] starts;

    /** Each line's first token, and then the number of tokens. */
    private final int[] firsts;

    /** For each line, how many in a row have its width. */
    private final int[] runs;

    Example(byte[] text, boolean keepsEmptyLines) {
        this.text = text;
        this.keepsEmptyLines = keepsEmptyLines;
        IntStream.Builder tokens = IntStream.builder();
        IntStream.Builder lines = IntStream.builder().add(0);
        int count = 0;
        int ended = 0;
        int empty = 0;
        for (int at = 0; at <= text.length; at++) {
            if (at == text.length || text[at] == '\n') {
                if (count > ended) {
                    for (; empty > 0; empty--) {
                        lines.add(ended);
                    }
                    lines.add(count);
                    ended = count;
                } else if (keepsEmptyLines) {
                    empty++;
                }
            } else if (!Tokenizer.isSpace(text[at]) && (at == 0 || Tokenizer.isSpace(text[at - 1]))) {
                tokens.add(at);
                count++;
            }
        }
        starts = tokens.build().toArray();
        firsts = lines.build().toArray();
        runs = new int[lines()];
        for (int line = runs.length - 1; line >= 0; line--) {
            runs[line] = line + 1 < runs.length && width(line + 1) == width(line) ? runs[line + 1] + 1 : 1;
        }
    }

    /** Whether the text is printable ASCII and white space, which is all that the kit can draw. */
    static boolean isAscii(byte[] text) {
        for (byte b : text) {
            if ((b < ' ' && !Tokenizer.isSpace(b)) || b > '~') {
                return false;
            }
        }
        return true;
    }

    int lines() {
        return firsts.length - 1;
    }

    boolean keepsEmptyLines() {
        return keepsEmptyLines;
    }

    boolean hasEmptyLine() {
        return IntStream.range(0, lines()).anyMatch(line -> width(line) == 0);
    }

    /** The number of tokens. Past the end, all lines are empty. */
    int width(int line) {
        return line < lines() ? firsts[line + 1] - firsts[line] : 0;
    }

    /** How many lines in a row, from this one, are as wide. */
    int run(int line) {
        return line < lines() ? runs[line] : Integer.MAX_VALUE;
    }

    /** How often the width changes up to this line, counting no further than {@code most}. */
    int changesBefore(int line, int most) {
        int changes = 0;
        for (int at = 0; changes < most && at < lines() && at + runs[at] <= line; at += runs[at]) {
            changes++;
        }
        return changes;
    }

    long integer(int line, int position) {
        int start = starts[firsts[line] + position];
        int end = end(start);
        int first = text[start] == '-' ? start + 1 : start;
        if (end == first || end - first > (text[first] < '4' ? 19 : 18) || (text[first] == '0' && end - start > 1)) {
            return NO_INTEGER;
        }
        long value = 0;
        for (int at = first; at < end; at++) {
            if (text[at] < '0' || text[at] > '9') {
                return NO_INTEGER;
            }
            value = 10 * value + text[at] - '0';
        }
        return first > start ? -value : value;
    }

    /** Whether a token begins as a number does. */
    boolean isNumeric(int line, int position) {
        int start = starts[firsts[line] + position];
        int first = text[start] == '-' && start + 1 < text.length ? start + 1 : start;
        return text[first] >= '0' && text[first] <= '9';
    }

    String token(int line, int position) {
        int start = starts[firsts[line] + position];
        return new String(text, start, end(start) - start, ISO_8859_1);
    }

    int length(int line, int position) {
        int start = starts[firsts[line] + position];
        return end(start) - start;
    }

    private int end(int start) {
        int end = start;
        while (end < text.length && !Tokenizer.isSpace(text[end])) {
            end++;
        }
        return end;
    }

    /** Returns a line's tokens with single spaces between them, and no line end. */
    String line(int line) {
        return IntStream.range(0, width(line)).mapToObj(i -> token(line, i)).collect(joining(" "));
    }
}
