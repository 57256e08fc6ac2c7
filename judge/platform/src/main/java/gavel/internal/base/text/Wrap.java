package gavel.internal.base.text;

import java.util.ArrayList;
import java.util.List;
import org.jline.utils.WCWidth;

/** Fits text into a terminal's columns. */
public final class Wrap {
    /** The width of a plain terminal, and of feedback files. */
    public static final int WIDTH = 80;

    private Wrap() {}

    /** Indents each line, and breaks one that is too long at spaces. The new rows keep the line's own indentation. */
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

    /** Breaks one line into rows of at most this width. A word that is wider is cut. */
    public static List<String> rows(String line, int width) {
        List<String> rows = new ArrayList<>();
        int start = 0;
        do {
            int end = fitting(line, start, width);
            int space = end;
            while (end < line.length() && space > start && line.charAt(space) != ' ') {
                space--;
            }
            // Do not break after two letters: the "at" of a stack trace would get a row of its own.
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

    /** Returns a character's width: two for East Asian letters and emoji, and none for a combining accent. */
    public static int columns(int character) {
        // Latin text does not load the library's tables.
        return character < 0x300 ? 1 : Math.max(0, WCWidth.wcwidth(character));
    }
}
