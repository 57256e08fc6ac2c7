package gavel.internal.base.text;

import java.util.ArrayList;
import java.util.List;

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
        if (character < 0x300) {
            return 1;
        }
        boolean wide = (character >= 0x1100 && character <= 0x115f)
                || (character >= 0x2e80 && character <= 0xa4cf)
                || (character >= 0xac00 && character <= 0xd7a3)
                || (character >= 0xf900 && character <= 0xfaff)
                || (character >= 0xff01 && character <= 0xff60)
                || (character >= 0x1f300 && character <= 0x1faff)
                || (character >= 0x20000 && character <= 0x3fffd);
        return Character.getType(character) == Character.NON_SPACING_MARK ? 0 : wide ? 2 : 1;
    }
}
