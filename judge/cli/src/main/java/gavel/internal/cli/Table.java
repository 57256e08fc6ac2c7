package gavel.internal.cli;

import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.Wrap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Text in aligned columns. A cell that is a verdict, {@code ok} or {@code FAIL} is coloured on a terminal. */
final class Table {
    private final List<List<String>> rows = new ArrayList<>();
    private final Map<Integer, String> remarks = new HashMap<>();
    private final String alignments;
    private final boolean colour;

    /** Makes an empty table. {@code alignments} has an {@code r} for each column that is aligned to the right. */
    Table(String alignments, boolean colour) {
        this.alignments = alignments;
        this.colour = colour;
    }

    Table row(Object... cells) {
        rows.add(
                Stream.of(cells).map(cell -> Excerpt.printable(cell.toString())).toList());
        return this;
    }

    /** Ends the last row with this text, on lines of its own if the row has no room for it. */
    Table remark(String text) {
        remarks.put(rows.size() - 1, Excerpt.printable(text));
        return this;
    }

    /** Puts this text under the last row. */
    void below(String text) {
        remark(text.isEmpty() ? "" : text + "\n");
    }

    static String paint(String word, boolean colour) {
        String code = switch (word) {
            case "AC", "ok" -> "32";
            case "WA", "RTE", "CE", "FAIL" -> "31";
            case "TLE", "MLE", "OLE", "warn" -> "33";
            case "JE" -> "35";
            default -> "";
        };
        return colour && !code.isEmpty() ? "\033[1;" + code + "m" + word + "\033[0m" : word;
    }

    @Override
    public String toString() {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                widths[i] = Math.max(widths[i], Wrap.columns(row.get(i)));
            }
        }
        StringBuilder text = new StringBuilder();
        int width = IntStream.of(widths).map(each -> each + 2).sum();
        for (int number = 0; number < rows.size(); number++) {
            List<String> row = rows.get(number);
            StringBuilder line = new StringBuilder();
            int indent = 0;
            for (int i = 0; i < row.size(); i++) {
                String padding = " ".repeat(widths[i] - Wrap.columns(row.get(i)));
                String cell = paint(row.get(i), colour).replace("\n", "\n" + " ".repeat(indent));
                line.append(alignments.startsWith("r", i) ? padding + cell : cell + padding)
                        .append("  ");
                indent += widths[i] + 2;
            }
            String remark = remarks.getOrDefault(number, "");
            boolean fits = !remark.contains("\n") && width + Wrap.columns(remark) <= Wrap.WIDTH;
            line.append(fits ? " ".repeat(width - indent) + remark : "");
            text.append(line.toString().stripTrailing()).append('\n').append(fits ? "" : Wrap.indented(remark, 4));
        }
        return text.toString();
    }
}
