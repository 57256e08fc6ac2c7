package gavel.internal.grade.marks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gavel.internal.base.fault.UserError;
import gavel.internal.grade.download.Site;
import gavel.internal.grade.download.Student;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LatePolicyTest {
    @ParameterizedTest
    @CsvSource({
        "10%/day, 2026-10-01T23:59, 2026-10-01T23:59:40, 0",
        "10%/day, 2026-10-01T23:59, 2026-10-02T00:00, 10",
        "10% per day, 2026-10-01, 2026-10-02T23:59:59, 10",
        "10%/day, 2026-10-01 23:59, 2026-10-03T00:00, 20",
        "40%/day, 2026-10-01, 2026-10-09T12:00, 100",
        "'12,5 %', 2026-10-01, 2026-10-09T12:00, 12.5",
        "20%, 2026-10-01, 2026-09-01T12:00, 0"
    })
    void eachDayBegunCounts(String penalty, String due, LocalDateTime submitted, BigDecimal percent) {
        assertThat(LatePolicy.parse(penalty, due)
                        .of(new SubmissionTime(null, submitted, null, false))
                        .share())
                .isEqualByComparingTo(percent.movePointLeft(2));
    }

    @Test
    void theSitesOwnWordServesWithoutADeadline() {
        assertThat(LatePolicy.parse("10%/day", null)
                        .of(new SubmissionTime(true, null, Duration.ofHours(25), false))
                        .share())
                .isEqualByComparingTo("0.2");
        assertThat(LatePolicy.parse("10%", null)
                        .of(new SubmissionTime(true, null, null, false))
                        .share())
                .isEqualByComparingTo("0.1");
        assertThat(LatePolicy.parse("10%/day", null)
                        .of(new SubmissionTime(false, null, null, false))
                        .share())
                .isZero();
    }

    @Test
    void whatCannotBeToldIsNoPenaltyOfZero() {
        assertThat(LatePolicy.parse("10%/day", null)
                        .of(new SubmissionTime(true, null, null, false))
                        .share())
                .isNull();
        assertThat(LatePolicy.parse("10%", null).of(SubmissionTime.UNKNOWN).share())
                .isNull();
        assertThatThrownBy(() -> LatePolicy.parse("10%", null)
                        .check(List.of(Student.of("ada", "ada", "", Site.PLAIN)), "plain folders", ""))
                .hasMessageContaining("does not say who was late");
    }

    @ParameterizedTest
    @CsvSource({
        "10,",
        "0.1,",
        "101%,",
        "-5%,",
        "10%/hour,",
        "10%, 1.10.2026",
        "10%, 2026-10-01T23:59Z",
        "10%, 2026-02-30"
    })
    void whatCouldBeMisreadIsRefused(String penalty, String due) {
        assertThatThrownBy(() -> LatePolicy.parse(penalty, due))
                .isInstanceOf(UserError.class)
                .hasMessageStartingWith(due == null ? "--late-penalty" : "--due");
    }

    private static List<String> check(LatePolicy policy, Site site, List<Student> students, boolean withGradebook) {
        return policy.check(students, site.title(), site.rules().whereTimesAre(withGradebook));
    }

    private static List<Student> one(Site site, SubmissionTime timing) {
        return List.of(Student.of("ada", "ada", "1", site).at(timing));
    }

    @Test
    void aDeadlineWithoutDatesIsRefused() {
        List<Student> canvas = one(Site.CANVAS, new SubmissionTime(true, null, null, false));
        for (String penalty : Arrays.asList("20%", null)) {
            assertThatThrownBy(() -> check(LatePolicy.parse(penalty, "2026-10-01"), Site.CANVAS, canvas, false))
                    .hasMessageContainingAll("--due cannot be applied", "Canvas's own late marks");
        }
    }

    @Test
    void moodlesWorksheetIsAskedForOnlyWhereThereIsNone() {
        LatePolicy policy = LatePolicy.parse("20%", null);
        List<Student> untimed = one(Site.MOODLE, SubmissionTime.UNKNOWN);
        assertThatThrownBy(() -> check(policy, Site.MOODLE, untimed, false)).hasMessageContaining("Add Moodle's");
        assertThatThrownBy(() -> check(policy, Site.MOODLE, untimed, true))
                .hasMessageContaining("are \"-\"")
                .hasMessageNotContaining("Add Moodle's");
        assertThatThrownBy(() -> check(policy, Site.PLAIN, untimed, true)).hasMessageNotContaining("Moodle");
    }

    @Test
    void anExtensionComesBeforeTheDeadlineAndIsNamed() {
        LatePolicy policy = LatePolicy.parse("20%", "2026-10-01");
        SubmissionTime extended = new SubmissionTime(false, LocalDateTime.of(2026, 10, 5, 9, 0), null, true);
        assertThat(policy.of(extended).share()).isZero();
        assertThat(check(policy, Site.MOODLE, one(Site.MOODLE, extended), true))
                .singleElement()
                .asString()
                .contains("extension", "ada");
    }
}
