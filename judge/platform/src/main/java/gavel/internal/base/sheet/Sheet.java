package gavel.internal.base.sheet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import com.google.common.base.CharMatcher;
import com.google.common.collect.Table;
import gavel.internal.base.fault.UserError;
import gavel.internal.base.file.UserFiles;
import gavel.internal.base.text.Encoding;
import gavel.internal.base.unit.Size;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A CSV file that knows where each cell stands, so that cells can be replaced and every other byte kept. Writing it
 * anew with a library would change its quoting and line ends.
 */
public final class Sheet {
    private static final Size LARGEST = Size.mib(32);
    private static final Pattern DECLARED = Pattern.compile("\"?sep=(.)\"?\r?\n");

    private static final CsvFactory CSV =
            CsvFactory.builder().enable(CsvParser.Feature.TRIM_SPACES).build();

    private record Cell(int start, int end, String text) {}

    private final Path file;
    private final byte[] bytes;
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
            throw new UserError(file + " is a workbook. Save or download it as CSV.");
        }
        this.bytes = bytes;
        encoding = Encoding.of(bytes);
        text = encoding.decode(bytes);
        if (encoding.encode(text).length != bytes.length) {
            throw new UserError(
                    file + " has bytes that are not " + encoding.charset() + ". Save it again as CSV UTF-8.");
        }
        if (text.startsWith("\0") || text.startsWith("\0", 1)) {
            throw new UserError(file + " looks like UTF-16 without its byte-order mark. Save it again as CSV UTF-8.");
        }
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
        } catch (UserError e) {
            return 0;
        }
    }

    private List<List<Cell>> parse(int from, char between, int mostRows) {
        List<List<Cell>> parsed = new ArrayList<>();
        // The parser misplaces an empty last cell unless a line end follows it.
        String ended = text.substring(from) + (text.endsWith("\n") || text.length() == from ? "" : "\n");
        int end = from;
        try (CsvParser csv = CSV.createParser(ended.toCharArray())) {
            csv.setSchema(CsvSchema.emptySchema().withColumnSeparator(between));
            while (parsed.size() < mostRows && csv.nextToken() == JsonToken.START_ARRAY) {
                List<Cell> row = new ArrayList<>();
                while (csv.nextToken() == JsonToken.VALUE_STRING) {
                    int start = from + (int) csv.currentTokenLocation().getCharOffset();
                    String value = csv.getText();
                    int quotes = text.startsWith("\"", start)
                            ? 2 + CharMatcher.is('"').countIn(value)
                            : 0;
                    end = start + value.length() + quotes;
                    row.add(new Cell(start, end, value.replace('\u00a0', ' ').strip()));
                }
                parsed.add(row);
            }
        } catch (IOException e) {
            throw new UserError(placeOf(Math.max(end, text.indexOf('"', end)))
                    + ": a quotation mark is never closed, or text follows a quoted cell."
                    + " Double each quotation mark within a quoted cell, or download the sheet again.");
        }
        return parsed;
    }

    public Path file() {
        return file;
    }

    /** Whether it is neither UTF-8 nor marked, so that it was read in a code page that may be the wrong one. */
    public boolean isCodePageGuessed() {
        return !encoding.charset().name().startsWith("UTF");
    }

    /** Advice, after a space, for a name that was not found; empty if the sheet's encoding is sure. */
    public String encodingHint() {
        return isCodePageGuessed()
                ? " The sheet is not in UTF-8, so its letters may have been misread. If so, save it as CSV UTF-8."
                : "";
    }

    /** The numbers of the rows that are not empty. */
    public List<Integer> filledRows() {
        return IntStream.range(0, rows())
                .filter(row -> filledCells(row) > 0)
                .boxed()
                .toList();
    }

    public long filledCells(int row) {
        return rows.get(row).stream().filter(cell -> !cell.text().isEmpty()).count();
    }

    private Stream<String> cells() {
        return rows.stream().flatMap(List::stream).map(Cell::text);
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
        return text.startsWith(" ", start - 1) || text.startsWith("\" ", start);
    }

    /** Goes by the numbers that it holds, or else by its separator. */
    public boolean usesDecimalComma() {
        Predicate<String> has =
                number -> cells().anyMatch(Pattern.compile(number).asMatchPredicate());
        return has.test("\\d+,(\\d\\d?|\\d{4,})") || (separator == ';' && !has.test("\\d+\\.\\d\\d?"));
    }

    /** Whether this character is sure to be read back as itself. */
    public boolean canHold(int codePoint) {
        return codePoint < 0x80 || !isCodePageGuessed();
    }

    /** Such as {@code grades.csv:7}, for messages. A row may have several lines. */
    public String place(int row) {
        return placeOf(rows.get(row).get(0).start());
    }

    private String placeOf(int offset) {
        return file + ":" + (text.substring(0, offset) + "x").lines().count();
    }

    /** Returns the file with new texts, by row and column. The rest is copied as bytes, in case the code page was misread. */
    public byte[] with(Table<Integer, Integer, String> texts) {
        ByteArrayOutputStream changed = new ByteArrayOutputStream();
        int copied = 0;
        int offset = encoding.encode("").length;
        changed.write(bytes, 0, offset);
        for (int at : new TreeSet<>(texts.rowKeySet())) {
            List<Cell> row = rows.get(at);
            int width = row.size();
            for (Map.Entry<Integer, String> entry : new TreeMap<>(texts.row(at)).entrySet()) {
                int column = entry.getKey();
                Cell cell = row.get(Math.min(column, row.size() - 1));
                boolean exists = column < row.size();
                changed.write(bytes, offset, byteCount(copied, exists ? cell.start() : cell.end()));
                String gap = String.valueOf(separator).repeat(exists ? 0 : column - width + 1);
                String value = written(entry.getValue(), exists && text.startsWith("\"", cell.start()));
                changed.writeBytes((gap + value).getBytes(encoding.charset()));
                offset += byteCount(copied, cell.end());
                width = Math.max(width, column + 1);
                copied = cell.end();
            }
        }
        changed.write(bytes, offset, bytes.length - offset);
        return changed.toByteArray();
    }

    private int byteCount(int from, int to) {
        return text.substring(from, to).getBytes(encoding.charset()).length;
    }

    private String written(String value, boolean wasQuoted) {
        return wasQuoted || CharMatcher.anyOf(separator + "\";\t\r\n").matchesAnyOf(value)
                ? '"' + value.replace("\"", "\"\"") + '"'
                : value;
    }
}
