package gavel.internal.grade.gradebook;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Splitter;
import gavel.internal.base.text.Encoding;
import gavel.internal.grade.download.Site;
import gavel.internal.grade.marks.Row;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** However a spreadsheet saved a site's gradebook, the same students get the same marks. */
class SavedSheetsTest {
    private static final List<String> NAMES = List.of(
            "Zoë Müller", "Ana Núñez", "Łukasz Wójcik", "Иван Петров", "Анна Петрова", "山田 太郎", "Al O'Roe", "Bo Li");
    private static final List<Site> SITES =
            List.of(Site.MOODLE, Site.BLACKBOARD, Site.BRIGHTSPACE, Site.CANVAS, Site.PLAIN);
    private static final List<String> CHARSETS = List.of(
            "UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252", "windows-1250", "windows-1251", "x-MacRoman", "Shift_JIS");

    @Property(tries = 600, seed = "15")
    void aMarkIsRightOrItsStudentIsNamed(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Site site = SITES.get(random.nextInt(SITES.size()));
        char point = random.nextBoolean() ? '.' : ',';
        BigDecimal most =
                new BigDecimal(List.of("10", "12.5", "20.00", "1000.00").get(random.nextInt(4)));
        List<String> names = new ArrayList<>(NAMES);
        Collections.shuffle(names, random);
        List<List<String>> table = table(site, names, most.toPlainString().replace('.', point));
        Row[] rows = IntStream.range(0, names.size())
                .mapToObj(i -> Sheets.row(
                        site,
                        site == Site.CANVAS ? names.get(i).replace(" ", "") : names.get(i),
                        site == Site.PLAIN ? "" : "" + (i + 1),
                        "" + 8 * (i + 1)))
                .toArray(Row[]::new);
        Charset charset = Charset.forName(CHARSETS.get(random.nextInt(CHARSETS.size())));
        boolean unicode = charset.name().startsWith("UTF");
        boolean marked = unicode && random.nextBoolean();
        byte[] saved = new Encoding(charset, marked).encode(text(table, random));
        if (!marked && charset.name().startsWith("UTF-16")) {
            assertThatThrownBy(() -> Sheets.fill(saved, null, "", rows))
                    .hasMessageContaining("UTF-16 without its byte-order mark");
            return;
        }

        Gradebook.Filled filled = Sheets.fill(saved, null, "", rows);
        List<String> cells = Sheets.cells(filled, 3);
        for (int i = 0; i < rows.length; i++) {
            if (!unicode && cells.get(i).isEmpty()) {
                assertThat(filled.onlyInDownload()).contains(rows[i].student().label());
            } else {
                assertThat(new BigDecimal(cells.get(i).replace(',', '.')))
                        .isEqualByComparingTo(most.multiply(BigDecimal.valueOf(i + 1, 1)));
            }
        }
        if (most.scale() > 0) {
            assertThat(cells).noneMatch(cell -> cell.contains(point == '.' ? "," : "."));
        }
    }

    /** The marks belong in the fourth column. */
    private static List<List<String>> table(Site site, List<String> names, String most) {
        List<List<String>> table = new ArrayList<>();
        table.add(
                switch (site) {
                    case CANVAS -> List.of("Student", "ID", "Section", "Lab (7)");
                    case MOODLE -> List.of("Kennung", "Name", "Status", "Punkte", "Höchstens", "Geändert");
                    case BLACKBOARD ->
                        List.of("Last Name", "First Name", "Username", "Lab [Punkte: " + most + " Wert] |7");
                    case BRIGHTSPACE ->
                        List.of(
                                "Username",
                                "Last Name",
                                "First Name",
                                "Lab Points Grade <Numeric MaxPoints:" + most + ">");
                    default -> List.of("no", "name", "room", "score", "out of");
                });
        if (site == Site.CANVAS) {
            table.add(List.of("    Mögliche Punkte", "", "", most));
        }
        for (int i = 1; i <= names.size(); i++) {
            String name = names.get(i - 1);
            List<String> parts = Splitter.on(' ').splitToList(name);
            table.add(
                    switch (site) {
                        case CANVAS -> List.of(parts.get(1) + ", " + parts.get(0), "" + i, "A; B", "");
                        case MOODLE -> List.of("Teilnehmer/in" + i, name, "Abgegeben", "", most, "-");
                        case BLACKBOARD -> List.of(parts.get(1), parts.get(0), "" + i, "");
                        case BRIGHTSPACE -> List.of("#u" + i, parts.get(1), parts.get(0), "");
                        default -> List.of("" + i, name, "B", "", most);
                    });
        }
        return table;
    }

    private static String text(List<List<String>> table, Random random) {
        String separator = List.of(",", ";", "\t").get(random.nextInt(3));
        boolean quoteAll = random.nextBoolean();
        return table.stream()
                .map(row -> row.stream()
                        .map(cell -> quoteAll || cell.contains(separator) ? '"' + cell + '"' : cell)
                        .collect(joining(separator)))
                .collect(joining(List.of("\n", "\r\n", "\r").get(random.nextInt(3))));
    }
}
