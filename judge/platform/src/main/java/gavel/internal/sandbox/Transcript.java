package gavel.internal.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import gavel.internal.base.text.Excerpt;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * The first and the last lines of a dialogue, in the order in which they were ended. Those of the one program begin with {@code >},
 * and the other's with {@code <}. Safe to use from several threads.
 */
final class Transcript {
    private static final int LINES_AT_EACH_END = 20;
    private static final int LONGEST_LINE = 200;

    private final List<String> first = new ArrayList<>();
    private final Deque<Line> last = new ArrayDeque<>();
    private final List<Voice> voices = List.of(new Voice("> "), new Voice("< "));
    private long leftOut;

    /** It becomes text only if it is still there at the end. */
    private static final class Line {
        final String mark;
        final byte[] start;

        Line(String mark, byte[] start) {
            this.mark = mark;
            this.start = start;
        }

        String text() {
            String text = new String(start, UTF_8);
            return mark + Excerpt.line(text.endsWith("\r") ? text.substring(0, text.length() - 1) : text, LONGEST_LINE);
        }
    }

    /** The line that one side has begun. */
    private static final class Voice {
        final String mark;
        final byte[] line = new byte[4 * LONGEST_LINE + 4];
        int length;

        Voice(String mark) {
            this.mark = mark;
        }

        Line line() {
            return new Line(mark, Arrays.copyOf(line, length));
        }
    }

    synchronized void hear(boolean fromTheOne, byte[] chunk, int length) {
        Voice voice = voices.get(fromTheOne ? 0 : 1);
        for (int i = 0; i < length; i++) {
            if (chunk[i] == '\n') {
                add(voice.line());
                voice.length = 0;
            } else if (voice.length < voice.line.length) {
                voice.line[voice.length++] = chunk[i];
            }
        }
    }

    private void add(Line line) {
        if (first.size() < LINES_AT_EACH_END) {
            first.add(line.text());
            return;
        }
        last.add(line);
        if (last.size() > LINES_AT_EACH_END) {
            last.remove();
            leftOut++;
        }
    }

    synchronized String text() {
        List<String> lines = new ArrayList<>(first);
        if (leftOut > 0) {
            lines.add("(" + Excerpt.count(leftOut, "line") + " left out)");
        }
        last.forEach(line -> lines.add(line.text()));
        voices.stream()
                .filter(voice -> voice.length > 0)
                .forEach(voice -> lines.add(voice.line().text() + " (no line end)"));
        return String.join("\n", lines);
    }
}
