package gavel.internal.grade.download;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.io.ByteSource;
import gavel.internal.base.fault.UserError;
import gavel.internal.grade.site.Item;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RosterTest {
    static List<Item> items(String... paths) {
        return Stream.of(paths)
                .map(path -> Item.of(path, ByteSource.wrap(path.getBytes(UTF_8))))
                .toList();
    }

    static Roster roster(String... paths) {
        return Roster.of(items(paths), true, null);
    }

    private static List<String> told(Roster roster) {
        return roster.students().stream()
                .map(student -> student.label() + "|" + student.id() + "|"
                        + (student.doubt().isEmpty()
                                ? student.items().stream().map(Item::path).collect(Collectors.joining(","))
                                : "doubt"))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "ada_2024_11_03_x.py, bob_2025_01_20_x.py",
        "ada_14_10_2025.c, bob_15_11_2025.c",
        "ada_4711_2_lab.py, bob_4712_2_lab.py",
        "ada_20251014_1530_a.py, bob_20251015_1107_a.py"
    })
    void datesAndCountersAreNotCanvas(String one, String other) {
        Roster roster = roster(one, other);
        assertThat(roster.site()).isEqualTo(Site.PLAIN);
        assertThat(roster.students()).hasSize(2);
        assertThat(roster.remarks()).singleElement().asString().contains("--layout canvas");
    }

    @Test
    void whatCouldBeOneStudentOrAClassIsRefusedUntilTheTeacherSays() {
        List<Item> items = items("lab_3_1001_ada.py", "lab_3_1002_bob.py");
        assertThatThrownBy(() -> Roster.of(items, true, null))
                .isInstanceOf(UserError.class)
                .hasMessageContainingAll("name lab", "--layout plain", "--layout canvas");
        assertThat(Roster.of(items, true, Site.parse("plain")).students()).hasSize(2);
        assertThat(told(Roster.of(items, true, Site.parse("Canvas")))).containsExactly("lab|3|ada.py,bob.py");
        assertThatThrownBy(() -> Roster.of(items, true, Site.MOODLE))
                .hasMessageContainingAll("--layout moodle fits no file", "lab_3_1001_ada.py");
        assertThatThrownBy(() -> Site.parse("sakai")).hasMessageContainingAll("blackboard, brightspace", " or plain");
    }

    @Test
    void anIdWithTwoNamesIsNobodys() {
        assertThat(told(roster("ada_7_900_a.py", "bob_7_901_a.py", "cy_8_902_a.py", "di_9_903_a.py")))
                .containsExactly("ada||doubt", "bob||doubt", "cy|8|a.py", "di|9|a.py");
    }

    @Test
    void aFileNeverReplacesAnother() {
        assertThat(told(roster(
                        "Al_1_assignsubmission_file/a.py",
                        "Al_1_assignsubmission_file_a.py",
                        "Bo_2_assignsubmission_file/a.py")))
                .containsExactly("Al|1|doubt", "Bo|2|a.py");
        assertThat(told(roster("li.py", "li.py", "wu.py"))).containsExactly("li||doubt", "wu||wu.py");
        assertThat(told(roster(
                        "doe_jo31_question_7_800_a.py", "doe_jo31_question_8_801_a-1.py", "32_question_7_802_a.py")))
                .containsExactly("32|32|a.py", "doe_jo|31|question7/a.py,question8/a-1.py");
    }

    @Test
    void aGroupsNumberIsNoId() {
        assertThat(told(roster(
                        "pair_1_3301_88001_a.py",
                        "pair_2_3307_88004_a.py",
                        "red_9_3310_text.html",
                        "trio_4_LATE_3312_88009_a.py")))
                .containsExactly("pair_1|3301|a.py", "pair_2|3307|a.py", "red_9|3310|text.html", "trio_4|3312|a.py");
        assertThat(told(roster("doe_12_88001_2025_a.py", "roe_13_88002_a.py")))
                .containsExactly("doe|12|2025_a.py", "roe|13|a.py");
        assertThat(told(roster("doe_12_700_800_a.py", "roe_13_750_a.py", "poe_14_751_a.py")))
                .contains("doe_12||doubt");
    }

    @Test
    void aFewOfASitesNamesThatShareAnOwnerAreAskedAbout() {
        List<Item> items =
                items("Al_1_assignsubmission_file_a.py", "Al_1_assignsubmission_file_b.py", "bo.py", "cy.py", "di.py");
        assertThatThrownBy(() -> Roster.of(items, true, null))
                .isInstanceOf(UserError.class)
                .hasMessageContainingAll("Al_1_assignsubmission_file_a.py", "--layout plain", "--layout moodle");
        assertThat(told(Roster.of(items, true, Site.MOODLE))).hasSize(4).contains("Al|1|a.py,b.py");
    }

    @Test
    void oneReceiptShowsWhereEveryBlackboardUserNameStarts() {
        List<Item> items = new ArrayList<>(
                items("Lab_s_1_attempt_2025-10-10-08-00-00_a.py", "Lab_s_2_attempt_2025-10-11-09-30-00_a.py"));
        assertThatThrownBy(() -> Roster.of(items, true, null))
                .isInstanceOf(UserError.class)
                .hasMessageContainingAll("Lab_s_1_attempt", "where the user name begins", ".txt receipts");
        items.add(Item.of(
                "Lab_s_1_attempt_2025-10-10-08-00-00.txt", ByteSource.wrap("Name: Al (s_1)\n".getBytes(UTF_8))));
        Roster roster = Roster.of(items, true, null);
        assertThat(told(roster)).containsExactly("Al|s_1|a.py", "s_2|s_2|a.py");
        assertThat(roster.students().get(1).time().submitted()).isEqualTo("2025-10-11T09:30:00");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Sept. 3, 2025 1205 AM|2025-09-03T00:05",
                "3 March 2025 310 PM|2025-03-03T15:10",
                "3 févr. 2025 15 h 10|2025-02-03T15:10",
                "3 de mayo de 2025 310 p. m.|2025-05-03T15:10",
                "3. Oktober 2025 0905|2025-10-03T09:05",
                "2025年9月3日 下午310|2025-09-03T15:10",
                "23-09-2025 2025|2025-09-23T20:25",
                "03-09-2025 1510|",
                "3 Brumaire 2025 1510|",
                "3 May 2025 310 zz|"
            })
    void brightspaceDates(String date, LocalDateTime time) {
        Student student = roster("5-9 - A0012345 - Jo Roe - Poe - " + date + "/a.py")
                .students()
                .get(0);
        assertThat(List.of(student.id(), student.number(), student.name(), student.doubt()))
                .containsExactly("5", "A0012345", "Jo Roe - Poe", "");
        assertThat(student.time().submitted()).isEqualTo(time);
    }

    @Test
    void attemptsWhoseOrderCannotBeToldAreInDoubtUntilAnotherDateTells() {
        String march = "5-9 - Jo - 04-03-2025 1000/old.py";
        String april = "5-9 - Jo - 03-04-2025 1000/new.py";
        assertThat(told(roster(march, april))).containsExactly("Jo|5|doubt");
        assertThat(told(roster(march, april, "6-9 - Al - 25-03-2025 1000/a.py")))
                .contains("Jo|5|new.py");
    }

    @Test
    void aUserNameThatCanBeginAtOnlyOnePlaceNeedsNoReceipt() {
        String end = "_attempt_2025-10-10-08-00-00_a.py";
        assertThat(told(roster("Lab 3_j_doe" + end, "Lab 3_roe" + end)))
                .containsExactly("j_doe|j_doe|a.py", "roe|roe|a.py");
        assertThat(told(roster("Lab_roe" + end, "Quiz_2_j_doe" + end)))
                .containsExactly("Quiz_2_j_doe||doubt", "roe|roe|a.py");
    }

    @Test
    void aNumberThatCouldBeAGroupsOrAnIdIsLeftToTheTeacher() {
        List<Item> items = items("team_101_5001_88001_a.py", "team_102_5002_88002_a.py");
        assertThat(told(Roster.of(items, true, Site.CANVAS))).containsExactly("team_101||doubt", "team_102||doubt");
        List<Item> farApart = items("group1_2_7300001_2025_10_14.py", "team_2_4_7300003_a.py");
        assertThat(told(Roster.of(farApart, true, Site.CANVAS))).containsExactly("group1_2||doubt", "team_2||doubt");
    }

    @Test
    void aWrapperIsNoStudentWhateverItsName() {
        assertThat(told(roster("cs_1_2_all/ada.py", "cs_1_2_all/bob.py")))
                .containsExactly("ada||ada.py", "bob||bob.py");
        assertThat(told(roster("a/b/ada_1_900_a.py", "a/b/bob_2_901_a.py")))
                .containsExactly("ada|1|a.py", "bob|2|a.py");
    }

    @Test
    void feedbackIsNamedAsTheSitesReadIt() {
        assertThat(roster(
                                "LATE_anon_x7Kq2_903_a.py",
                                "pair_1_3301_901_a.py",
                                "pair_1_3301_902_b.py",
                                "roe_15_text.html")
                        .students())
                .map(student -> student.feedbackName().orElse(""))
                .containsExactly("anon_x7Kq2_903_feedback.txt", "pair1_3301_902_feedback.txt", "");
        assertThat(roster("Jo_2 Roe_71_assignsubmission_file/a.py")
                        .students()
                        .get(0)
                        .feedbackName())
                .contains("Jo 2 Roe_71_assignsubmission_file_/feedback.txt");
        assertThat(roster("doe_jo31_question_7_800_a.py").students().get(0).feedbackName())
                .isEmpty();
        assertThat(roster("ada.py").students().get(0).feedbackName()).isEmpty();
    }
}
