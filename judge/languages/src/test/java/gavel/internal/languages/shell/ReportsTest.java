package gavel.internal.languages.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.io.ByteSource;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ReportsTest {
    private static List<String> read(String text) {
        return Reports.read(ByteSource.wrap(text.getBytes(StandardCharsets.UTF_8))).stream()
                .map(row -> row.test().name() + " " + row.outcome()
                        + (row.outcome() == Reports.Outcome.PASSED ? "" : " " + row.message()))
                .map(String::strip)
                .toList();
    }

    @Test
    void everyFormatGivesTheSameOutcomes() {
        Random random = new Random(30);
        for (int round = 0; round < 200; round++) {
            List<Boolean> passes = random.ints(1 + random.nextInt(8), 0, 2)
                    .mapToObj(bit -> bit == 1)
                    .toList();
            String end = random.nextBoolean() ? "\n" : "\r\n";
            String start = random.nextBoolean() ? "" : "\ufeff" + end;
            List<String> expected = new ArrayList<>();
            StringBuilder tap = new StringBuilder("cc -o t t.c" + end);
            StringBuilder xml = new StringBuilder("<testsuite>");
            List<String> json = new ArrayList<>();
            for (int i = 1; i <= passes.size(); i++) {
                boolean passed = passes.get(i - 1);
                expected.add("t" + i + (passed ? " PASSED" : " FAILED why"));
                tap.append(passed ? "ok " : "not ok ")
                        .append(random.nextBoolean() ? i + " " : "")
                        .append("- t" + i + end + "# why" + end);
                xml.append("<testcase name='t" + i + "'>" + (passed ? "" : "<failure message='why'/>") + "</testcase>"
                        + end);
                json.add("{\"name\": \"t" + i + "\", \"output\": \"why\", \"max_score\": 2, \"score\": "
                        + (passed ? 2 : 0) + "}");
            }
            assertThat(List.of(tap, xml + "</testsuite>", "{\"tests\": " + json + "}"))
                    .allSatisfy(text -> assertThat(read(start + text)).isEqualTo(expected));
        }
    }

    @Test
    void aTapTestFailsIfItIsNotReportedOrAnyLineSaysSo() {
        assertThat(read("1..4\nok 1 a\nnot ok 1 a\nok 2 b # SKIP later\nokay\nok 4"))
                .containsExactly("a FAILED", "b SKIPPED", "test 3 FAILED", "test 4 PASSED");
    }

    @Test
    void aDamagedReportIsRefusedAndNoEntityIsRead() {
        String whole = "<testsuite><testcase name='a'><failure>x</failure></testcase></testsuite>";
        for (int length = 1; length < whole.length(); length++) {
            String cut = whole.substring(0, length);
            assertThatThrownBy(() -> read(cut)).isInstanceOf(IllegalArgumentException.class);
        }
        assertThatThrownBy(() -> read("<!DOCTYPE a [<!ENTITY b 'c'>]><testcase name='&b;'/>"))
                .isInstanceOf(IllegalArgumentException.class);
    }
}
