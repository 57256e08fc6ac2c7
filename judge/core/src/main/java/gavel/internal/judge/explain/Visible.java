package gavel.internal.judge.explain;

import gavel.internal.base.text.Excerpt;
import gavel.internal.judge.result.Diff;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.List;

/** Turns a line with its marks into parts in which every character can be seen. */
final class Visible {
    private Visible() {}

    /** The marks are those of the line's text, from its start. */
    static List<Diff.Part> parts(Window.Line line, BitSet marks) {
        String text = line.lead() + line.text() + (line.cut() ? Window.DOTS : "");
        int lead = line.lead().length();
        List<Diff.Part> parts = new ArrayList<>();
        for (int start = 0, end; start < text.length(); start = end) {
            boolean marked = start >= lead && marks.get(start - lead);
            end = start + 1;
            while (end < text.length() && (end >= lead && marks.get(end - lead)) == marked) {
                end++;
            }
            String shown = shown(text.substring(start, end), marked);
            if (!shown.isEmpty()) {
                parts.add(new Diff.Part(shown, marked));
            }
        }
        return parts;
    }

    private static String shown(String text, boolean marked) {
        boolean isSpacing = marked && text.isBlank();
        StringBuilder shown = new StringBuilder();
        for (char c : text.toCharArray()) {
            switch (c) {
                case '\n' -> shown.append(marked ? Diff.Sign.LINE_END.symbol() : "");
                case '\t' -> shown.append(Diff.Sign.TAB.symbol());
                case ' ' -> shown.append(isSpacing ? Diff.Sign.SPACE.symbol() : " ");
                default ->
                    shown.append(
                            Character.isSpaceChar(c) ? "\\u" + HexFormat.of().toHexDigits(c) : String.valueOf(c));
            }
        }
        return Excerpt.printable(shown.toString());
    }
}
