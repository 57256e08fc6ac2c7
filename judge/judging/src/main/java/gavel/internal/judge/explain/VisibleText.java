package gavel.internal.judge.explain;

import gavel.internal.judge.result.Diff;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Turns a line with its marks into parts in which every character can be seen. */
final class VisibleText {
    private final Set<String> signs = new LinkedHashSet<>();

    private VisibleText() {}

    /** Makes a row of a diff. {@code marks} are positions in the line's text, which comes after its lead. */
    static Diff.Line row(Diff.Kind kind, LineWindow.Line line, BitSet marks) {
        String text = line.lead() + line.text() + (line.cut() ? LineWindow.DOTS : "");
        int lead = line.lead().length();
        VisibleText visible = new VisibleText();
        List<Diff.Part> parts = new ArrayList<>();
        for (int start = 0, end; start < text.length(); start = end) {
            boolean marked = start >= lead && marks.get(start - lead);
            end = start + 1;
            while (end < text.length()
                    && (Character.isLowSurrogate(text.charAt(end))
                            || (end >= lead && marks.get(end - lead)) == marked)) {
                end++;
            }
            String shown = visible.shown(text.substring(start, end), marked);
            if (!shown.isEmpty()) {
                parts.add(new Diff.Part(shown, marked));
            }
        }
        return new Diff.Line(
                kind,
                line.number(),
                parts,
                visible.signs.stream().limit(Diff.MOST_SIGNS).toList());
    }

    private String shown(String text, boolean marked) {
        boolean isSpacing = marked && text.isBlank();
        StringBuilder shown = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            shown.append(
                    switch (c) {
                        case '\n' -> marked ? sign("¶", "a line's end") : "";
                        case '\t' -> sign("→", "a tab");
                        case ' ' -> isSpacing ? sign("·", "a space") : " ";
                        default ->
                            isInvisible(c) ? sign("\\u" + HexFormat.of().toHexDigits(c), name(c)) : String.valueOf(c);
                    });
        }
        return shown.toString();
    }

    private String sign(String symbol, String meaning) {
        signs.add(symbol + " is " + meaning);
        return symbol;
    }

    private static boolean isInvisible(char c) {
        return Character.isSpaceChar(c) || Character.isISOControl(c) || Character.getType(c) == Character.FORMAT;
    }

    private static String name(char c) {
        return switch (c) {
            case '\0' -> "a null character";
            case '\r' -> "a carriage return";
            case '\u001b' -> "an escape, as in a colour code";
            case '\u00a0', '\u202f' -> "a no-break space";
            case '\ufeff' -> "a byte order mark";
            default -> Character.isSpaceChar(c) ? "a special space" : "an invisible character";
        };
    }
}
