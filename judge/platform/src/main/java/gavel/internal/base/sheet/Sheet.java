package gavel.internal.base.sheet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Table;
import gavel.internal.base.fault.Mistake;
import gavel.internal.base.file.UserFiles;
import gavel.internal.base.text.Encoding;
import gavel.internal.base.unit.Size;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A CSV file that knows where each cell stands, so that cells can be replaced and every other byte kept. CSV libraries
 * keep neither quoting nor line ends.
 */
public final class Sheet {
    private static final Size LARGEST = Size.mib(32);
    private static final Pattern DECLARED = Pattern.compile("\"?sep=(.)\"?\r?\n");

    private record Cell(int start, int end, String text) {}

    private final Path file;
    private final Encoding encoding;
    private final String text;
    private final char separator;
    private final List<List<Cell>> rows;

    public Sheet(Path file) {
        this(file, UserFiles.read(file, LARGEST));
    }

    /** {@code file} only names it in messages. */
    public Sheet(Path file, byte[] bytes) {
        this.file = file;
        String head = new String(bytes, 0, Math.min(bytes.length, 4), ISO_8859_1);
        if (head.equals("PK\3\4") || head.startsWith("\u00d0\u00cf")) {
            throw new Mistake(file + " is a workbook. Save or download it as CSV.");
        }
        Encoding found = Encoding.of(bytes);
        // Some bytes mean nothing in cp1252 and would be lost on the way back.
        encoding = Arrays.equals(found.encode(found.decode(bytes)), bytes) ? found : new Encoding(ISO_8859_1, false);
        text = encoding.decode(bytes);
        Matcher declared = DECLARED.matcher(text);
        int start = declared.lookingAt() ? declared.end() : 0;
        separator = start > 0
                ? declared.group(1).charAt(0)
                : Stream.of(',', ';', '\t')
                        .max(Comparator.comparingInt(this::regularity))
                        .orElseThrow();
        rows = parse(start, separator, Integer.MAX_VALUE);
    }

    /**
     * With the right separator, most of the first rows have the same number of cells. It goes by their share, since the
     * wrong one makes many rows of a cell that holds a program.
     */
    private int regularity(char candidate) {
        try {
            Map<Integer, Integer> rowsByWidth = new HashMap<>();
            List<List<Cell>> first = parse(0, candidate, 30);
            first.forEach(row -> rowsByWidth.merge(row.size(), 1, Integer::sum));
            return rowsByWidth.entrySet().stream()
                    .filter(width -> width.getKey() > 1)
                    .mapToInt(width -> 1000 * (1000 * width.getValue() / first.size()) + Math.min(width.getKey(), 999))
                    .max()
                    .orElse(0);
        } catch (Mistake e) {
            return 0;
        }
    }

    private List<List<Cell>> parse(int from, char between, int mostRows) {
        List<List<Cell>> parsed = new ArrayList<>();
        List<Cell> row = new ArrayList<>();
        for (int at = from; (at < text.length() || !row.isEmpty()) && parsed.size() < mostRows; ) {
            Cell cell = cellAt(at, between);
            row.add(cell);
            at = cell.end() + (text.startsWith("\r\n", cell.end()) ? 2 : 1);
            if (cell.end() == text.length() || text.charAt(cell.end()) != between) {
                parsed.add(row);
                row = new ArrayList<>();
            }
        }
        return parsed;
    }

    private Cell cellAt(int start, char between) {
        StringBuilder value = new StringBuilder();
        int at = start;
        while (text.startsWith(" ", at)) {
            at++;
        }
        for (boolean quoted = text.startsWith("\"", at); quoted; quoted = text.startsWith("\"", at)) {
            int close = text.indexOf('"', at + 1);
            if (close < 0) {
                long line = text.substring(0, at + 1).lines().count();
                throw new Mistake(file + ":" + line + ": a quotation mark is never closed. Download the sheet again.");
            }
            value.append(text, at + 1, text.startsWith("\"", close + 1) ? close + 1 : close);
            at = close + 1;
        }
        for (;
                at < text.length() && text.charAt(at) != between && text.charAt(at) != '\n' && text.charAt(at) != '\r';
                at++) {
            value.append(text.charAt(at));
        }
        return new Cell(start, at, value.toString().replace('\u00a0', ' ').strip());
    }

    public Path file() {
        return file;
    }

    /** Whether it is neither UTF-8 nor marked, so that it was read in a code page that may be the wrong one. */
    public boolean isCodePageGuessed() {
        return !encoding.charset().name().startsWith("UTF");
    }

    public int rows() {
        return rows.size();
    }

    public List<String> row(int row) {
        return rows.get(row).stream().map(Cell::text).toList();
    }

    /** Empty beyond the end of the row. */
    public String cell(int row, int column) {
        return column < rows.get(row).size() ? rows.get(row).get(column).text() : "";
    }

    /** Whether its first cell was written with spaces in front. */
    public boolean isIndented(int row) {
        int start = rows.get(row).get(0).start();
        return text.startsWith(" ", start) || text.startsWith("\" ", start);
    }

    /** By the numbers that it holds, or else by its separator. */
    public boolean usesDecimalComma() {
        Predicate<String> has = number -> rows.stream()
                .flatMap(List::stream)
                .map(Cell::text)
                .anyMatch(Pattern.compile(number).asMatchPredicate());
        return has.test("\\d+,(\\d\\d?|\\d{4,})") || (separator == ';' && !has.test("\\d+\\.\\d\\d?"));
    }

    /** Whether this character is sure to be read back as itself. */
    public boolean canHold(int codePoint) {
        return codePoint < 0x80 || !isCodePageGuessed();
    }

    /** Such as {@code grades.csv:7}, for messages. A row may have several lines. */
    public String place(int row) {
        return file + ":"
                + (text.substring(0, rows.get(row).get(0).start()).lines().count() + 1);
    }

    /** The file with new texts, by row and column. */
    public byte[] with(Table<Integer, Integer, String> texts) {
        StringBuilder changed = new StringBuilder();
        int copied = 0;
        for (int at : new TreeSet<>(texts.rowKeySet())) {
            List<Cell> row = rows.get(at);
            int width = row.size();
            for (Map.Entry<Integer, String> entry : new TreeMap<>(texts.row(at)).entrySet()) {
                int column = entry.getKey();
                Cell cell = row.get(Math.min(column, row.size() - 1));
                boolean exists = column < row.size();
                changed.append(text, copied, exists ? cell.start() : cell.end())
                        .append(String.valueOf(separator).repeat(exists ? 0 : column - width + 1))
                        .append(written(entry.getValue(), exists && text.startsWith("\"", cell.start())));
                width = Math.max(width, column + 1);
                copied = cell.end();
            }
        }
        return encoding.encode(changed.append(text, copied, text.length()).toString());
    }

    private String written(String value, boolean wasQuoted) {
        return wasQuoted || CharMatcher.anyOf(separator + "\";\t\r\n").matchesAnyOf(value)
                ? '"' + value.replace("\"", "\"\"") + '"'
                : value;
    }
}
