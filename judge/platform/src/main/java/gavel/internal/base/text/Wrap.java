package gavel.internal.base.text;

import java.util.ArrayList;
import java.util.List;
import org.jline.utils.WCWidth;

/** Fits text into a terminal's columns. */
public final class Wrap {
    /** That of a plain terminal, and of feedback files. */
    public static final int WIDTH = 80;

    private Wrap() {}

    /** Each line indented, and broken at spaces where it is too long. What is broken off keeps its line's indentation. */
    public static String indented(String text, int indent) {
        StringBuilder wrapped = new StringBuilder();
        text.lines().forEach(line -> {
            String spaced = line.replace("\t", "    ").stripTrailing();
            int own = Math.min(spaced.length() - spaced.stripLeading().length(), WIDTH / 2);
            for (String row : rows(spaced.substring(own), Math.max(10, WIDTH - indent - own))) {
                wrapped.append(row.isEmpty() ? "" : " ".repeat(indent + own))
                        .append(row)
                        .append('\n');
            }
        });
        return wrapped.toString();
    }

    /** One line as rows of at most this width. A word that is wider is cut. */
    public static List<String> rows(String line, int width) {
        List<String> rows = new ArrayList<>();
        int start = 0;
        do {
            int end = fitting(line, start, width);
            int space = end;
            while (end < line.length() && space > start && line.charAt(space) != ' ') {
                space--;
            }
            // An "at" alone on its row would only make a trace longer.
            boolean atSpace = end < line.length() && space > start + 2;
            rows.add(line.substring(start, atSpace ? space : end).stripTrailing());
            start = atSpace ? space + 1 : end;
        } while (start < line.length());
        return rows;
    }

    private static int fitting(String line, int start, int width) {
        int end = start;
        for (int used = 0; end < line.length(); end = line.offsetByCodePoints(end, 1)) {
            used += columns(line.codePointAt(end));
            if (used > width && end > start) {
                break;
            }
        }
        return end;
    }

    public static int columns(String text) {
        return text.codePoints().map(Wrap::columns).sum();
    }

    /** Two for East Asian letters and emoji, none for an accent of its own. */
    public static int columns(int character) {
        // Latin text does not load the library's tables.
        return character < 0x300 ? 1 : Math.max(0, WCWidth.wcwidth(character));
    }
}
