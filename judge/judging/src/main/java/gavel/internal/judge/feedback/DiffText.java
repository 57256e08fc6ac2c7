package gavel.internal.judge.feedback;

import com.google.common.base.Strings;
import gavel.internal.base.text.Wrap;
import gavel.internal.judge.result.Diff;

/** A diff as plain text. Each row says whose it is, and carets stand under what differs, so it needs no colour. */
final class DiffText {
    private static final int SIDE = "expected".length();

    private DiffText() {}

    static String of(Diff diff, int indent) {
        int digits = diff.lines().stream()
                .mapToInt(line -> Long.toString(line.number()).length())
                .max()
                .orElse(1);
        String blank = " ".repeat(indent + SIDE + 1 + digits) + " | ";
        StringBuilder text = new StringBuilder();
        for (Diff.Line line : diff.lines()) {
            String gutter = " ".repeat(indent) + Strings.padEnd(line.side(), SIDE, ' ') + " "
                    + Strings.padStart(line.number() == 0 ? "" : Long.toString(line.number()), digits, ' ') + " | ";
            StringBuilder row = new StringBuilder(line.remark());
            StringBuilder carets = new StringBuilder();
            for (Diff.Part part : line.parts()) {
                for (int character : part.text().codePoints().toArray()) {
                    if (blank.length() + carets.length() + Wrap.columns(character) > Wrap.WIDTH) {
                        text.append(rows(gutter + row, blank, carets.toString()));
                        gutter = blank;
                        row.setLength(0);
                        carets.setLength(0);
                    }
                    row.appendCodePoint(character);
                    carets.append((part.marked() ? "^" : " ").repeat(Wrap.columns(character)));
                }
            }
            text.append(rows(gutter + row, blank, carets.toString()));
        }
        return text + (diff.legend().isEmpty() ? "" : Wrap.indented("(" + diff.legend() + ")", indent));
    }

    private static String rows(String row, String blank, String carets) {
        return row.stripTrailing() + "\n" + (carets.isBlank() ? "" : (blank + carets).stripTrailing() + "\n");
    }
}
