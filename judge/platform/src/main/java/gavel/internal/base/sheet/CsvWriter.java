package gavel.internal.base.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvGenerator;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import gavel.internal.base.text.Excerpt;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;

/** Writes CSV that Excel opens rightly, and in which no text becomes a formula. */
public final class CsvWriter {
    private CsvWriter() {}

    /** A cell is a number if it is a {@link BigDecimal}, and text otherwise. */
    public static void write(List<List<Object>> rows, OutputStream out) throws IOException {
        Writer writer = new OutputStreamWriter(out, UTF_8);
        writer.write('\ufeff');
        CsvFactory factory = CsvFactory.builder()
                .enable(CsvGenerator.Feature.STRICT_CHECK_FOR_QUOTING)
                .build();
        try (CsvGenerator csv = factory.createGenerator(writer)) {
            csv.setSchema(CsvSchema.emptySchema().withLineSeparator("\r\n"));
            for (List<Object> row : rows) {
                csv.writeStartArray();
                for (Object cell : row) {
                    csv.writeString(
                            cell instanceof BigDecimal number
                                    ? number.stripTrailingZeros().toPlainString()
                                    : inert(cell.toString()));
                }
                csv.writeEndArray();
            }
        }
    }

    /** An Excel that splits at semicolons starts a new cell after each, so a formula is defused there too. */
    private static String inert(String text) {
        return Excerpt.printable(text).replaceAll("\\s+", " ").replaceAll("(^|;)(?=[ \"]*[=+\\-@])", "$1'");
    }
}
