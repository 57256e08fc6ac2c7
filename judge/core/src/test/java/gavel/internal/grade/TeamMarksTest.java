package gavel.internal.grade;

import static gavel.internal.grade.Classroom.RIGHT;
import static gavel.internal.grade.Classroom.SMALL_ONLY;
import static gavel.internal.grade.Classroom.scores;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gavel.internal.Fixtures;
import gavel.internal.base.sheet.Workbooks;
import gavel.internal.grade.marks.LatePolicy;
import gavel.internal.grade.marks.Row;
import gavel.internal.grade.similar.Extras;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each member of a team gets its mark, or is left for the teacher. */
@Tag("sandbox")
class TeamMarksTest {
    private static final String GRADEBOOK = """
            Student,ID,SIS User ID,SIS Login ID,Lab (7)
            Points Possible,,,,20
            "Lee, Ann",11,12,alee,
            "Li, Bo",12,13,bli,
            "Roe, Cy",13,14,croe,
            "Poe, Di",14,11,dpoe,
            "Fox, Ed",15,16,efox,
            """;
    private static final String GROUPS = """
            name,canvas_user_id,user_id,login_id,sections,group_name,canvas_group_id,group_id
            "Lee, Ann",11,12,alee,A,Night Owls,71,
            "Roe, Cy",13,14,croe,A,Hawks!,72,
            "Li, Bo",12,13,bli,A,Night Owls,71,
            "Poe, Di",14,11,dpoe,A,Hawks!,72,
            "Fox, Ed",15,16,efox,A,,,
            """;

    @TempDir
    Path folder;

    private Classroom room;
    private Path groups;

    @BeforeEach
    void handIn() {
        room = new Classroom(folder);
        groups = room.download("nightowls_11_900_sum.py", RIGHT, "hawks_LATE_14_901_sum.py", SMALL_ONLY);
        room.useSheet(GRADEBOOK);
    }

    private void useTeams(String text) {
        room.extras = new Extras(
                List.of(), List.of(), Fixtures.write(folder, "teams.csv", text).resolve("teams.csv"));
    }

    private List<String> cells() throws IOException {
        return room.read("gradebook.csv")
                .lines()
                .skip(2)
                .map(line -> line.substring(line.lastIndexOf(',') + 1))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                GROUPS,
                "Group Code,User Name,First Name,Last Name\n1,alee,Ann,Lee\n1,bli,Bo,Li\n2,croe,Cy,Roe\n2,dpoe,Di,Poe",
                "First name,Last name,Groups\nAnn,Lee,Night Owls\nBo,Li,Night Owls\nCy,Roe,Hawks\nDi,Poe,Hawks",
                "Teams of lab 3\nTeam,Member 1,Member 2,Topic\nNight Owls,Ann Lee,Bo Li,sums\nHawks,croe,dpoe,sums",
                "team,members\nNight Owls,Ann Lee; Bo Li\nHawks,Cy Roe; Di Poe",
                "name,role,team\nAnn Lee,lead,1\nBo Li,tester,1\nCy Roe,lead,2\nDi Poe,tester,2",
                "Night Owls,alee,bli\nHawks,croe,dpoe",
                "Ann Lee,Bo Li\nCy Roe,Di Poe"
            })
    void eachMemberOfAGroupGetsItsMark(String teams) throws IOException {
        useTeams(teams);
        Summary summary = room.grade(groups);
        assertThat(scores(summary))
                .containsExactly("hawks 3", "Lee, Ann 10", "Li, Bo 10", "nightowls 10", "Poe, Di 3", "Roe, Cy 3");
        assertThat(cells()).containsExactly("20", "20", "6", "6", "");
        assertThat(summary.withheld()).isEmpty();
        assertThat(summary.gradebook().orElseThrow().remarks()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        name,section,team/Ann Lee,A,1/Bo Li,A,1/Cy Roe,B,1                  | column "section"
        name,section,team/Ann Lee,A,Red/Bo Li,A,Red/Cy Roe,B,Red/Di Poe,B,Red | column "section"
        name,day,team/Ann Lee,Mo,Team 1/Bo Li,Mo,Team 1/Cy Roe,Tu,Team 1/Di Poe,Tu,Team 1 | column "day"
        name,Groups/Ann Lee,"Monday, Team 1"/Bo Li,Tuesday/Cy Roe,Tuesday    | names several groups
        name,group,team/Ann Lee,Monday,1/Bo Li,Monday,2                     | names several groups
        """)
    void aNameThatMayNotBeOneTeamIsRefused(String teams, String why) {
        useTeams(teams.replace('/', '\n'));
        assertThatThrownBy(() -> room.grade(groups)).hasMessageContainingAll("teams.csv:2", why);
    }

    @Test
    void aLabGroupWhoseMembersWorkedAloneGivesNobodyAMark() throws IOException {
        useTeams("name,Groups\nAnn Lee,Monday\nBo Li,Monday\nCy Roe,Monday");
        Summary summary =
                room.grade(room.download("leeann_11_900_sum.py", RIGHT, "libo_12_901_sum.py", RIGHT + "\n# mine"));
        assertThat(cells()).containsExactly("20", "20", "", "", "");
        assertThat(summary.leftToTeacher().get(0).whyUnmarked()).contains("handed in different work");
    }

    @Test
    void withoutTeamsTheGroupsAreLeftForTheTeacher() throws IOException {
        assertThat(room.grade(groups).withheld()).containsExactly("hawks", "nightowls");
        assertThat(cells()).containsOnly("");
    }

    @Test
    void aMemberSharesLatenessAndAdjustmentsAndMayHaveTheirOwn() throws IOException {
        room.gradebook = null;
        room.late = LatePolicy.parse("50%", null);
        useTeams(GROUPS);
        Fixtures.write(room.out, "adjustments.csv", "student,change\nnightowls,-1\nBo Li,-2\n");
        assertThat(scores(room.grade(groups)))
                .containsExactly("hawks 1.5", "Lee, Ann 9", "Li, Bo 7", "nightowls 9", "Poe, Di 1.5", "Roe, Cy 1.5");
        assertThat(room.read("grades.csv")).contains("\"Roe, Cy\",13,late,1.5,");
        Fixtures.write(room.out, "adjustments.csv", "student,change\n11,-1\n");
        assertThatThrownBy(() -> room.grade(groups)).hasMessageContainingAll("could be", "nightowls", "Lee, Ann");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,team\nAnn Lee,Tables\nCy Roe,Tables\nBo Li,Chairs\nDi Poe,Chairs",
                "name,team\nAnn Lee,Hawks\nBo Li,Hawks\nCy Roe,Night Owls\nDi Poe,Night Owls"
            })
    void theGroupsOfAnotherAssignmentGiveNoMark(String teams) throws IOException {
        useTeams(teams);
        assertThat(room.grade(groups).leftToTeacher()).hasSize(4);
        assertThat(cells()).containsOnly("");
    }

    @Test
    void aMemberWhoIsNotInTheGradebookIsLeftForTheTeacher() throws IOException {
        useTeams("Di Poe,Cy Rowe\n");
        assertThat(room.grade(groups).leftToTeacher())
                .map(Row::whyUnmarked)
                .singleElement()
                .asString()
                .contains("teams.csv:1", "not in the gradebook");
        assertThat(cells()).containsExactly("", "", "", "6", "");
    }

    @Test
    void severalWorksOfATeamGiveTheOthersAMarkOnlyIfTheyAgree() throws IOException {
        room.gradebook = null;
        Path file = Files.write(folder.resolve("teams.xlsx"), Workbooks.of("ann|bob|cy\ndi|ed|fay\ngus|hal"));
        room.extras = new Extras(List.of(), List.of(), file);
        Summary summary =
                room.grade(room.download("ann.py", RIGHT, "bob.py", RIGHT, "di.py", RIGHT, "fay.py", SMALL_ONLY));
        assertThat(summary.remarks()).singleElement().asString().endsWith("teams.xlsx: gus + hal.");
        assertThat(scores(summary)).containsExactly("ann 10", "bob 10", "cy 10", "di 10", "ed ", "fay 3");
    }

    @Test
    void aNamesakesWorkIsNotTheTeams() {
        room.gradebook = null;
        useTeams("name,id,team\nBo Li,21,A\nCy Roe,22,A\nAnn Lee,23,B\nDi Poe,24,B\n");
        assertThat(scores(room.grade(room.download("libo_31_900_sum.py", RIGHT, "leeann_23_901_sum.py", SMALL_ONLY))))
                .containsExactly("Di Poe 3", "leeann 3", "libo 10");
    }

    @Test
    void nobodyIsInTwoTeams() {
        useTeams("Ann Lee,Bo Li\nDi Poe,alee\n");
        assertThatThrownBy(() -> room.grade(groups)).hasMessageContainingAll("teams.csv:2", "another team");
    }

    @Test
    void anIdThatWasAnothersInThisFolderLeadsToNoMarkOfTheirs() {
        room.gradebook = null;
        room.grade(room.download("Ann Lee_5_assignsubmission_file/sum.py", RIGHT));
        Path next = room.download("Bo Li_5_assignsubmission_file/sum.py", SMALL_ONLY);
        Fixtures.write(room.out, "adjustments.csv", "student,score\nAnn Lee,9\n");
        assertThatThrownBy(() -> room.grade(next)).hasMessageContaining("no student is called \"Ann Lee\"");
        room.add = true;
        assertThatThrownBy(() -> room.grade(next)).hasMessageContainingAll("Ann Lee's", "Bo Li's");
    }
}
