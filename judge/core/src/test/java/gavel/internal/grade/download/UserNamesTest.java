package gavel.internal.grade.download;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UserNamesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Lab_3_j_doe             | j_doe doe       | score                   | doubt
            Lab_3_j_doe             | j_doe doe       | Lab 3 [Total Pts: 5]    | j_doe
            Lab_3_j_doe             | j_doe roe       | score                   | j_doe
            Lab_3_J_Doe             | doe             | score                   | Doe
            Lab_3_j_doe Lab_3_j_roe | j_doe j_roe doe | score                   | j_doe j_roe
            Lab_3_j_doe Lab_3_j_roe | j_doe doe       | score                   | doubt doubt
            Lab_3_j_doe Lab_3_doe   | j_doe doe       | score                   | doe j_doe
            Lab_3_j_doe             | nobody          | score                   | doe
            """)
    void theGradebookShowsWhereAUserNameBegins(String joined, String listed, String title, String owed) {
        List<Student> students = RosterTest.roster(Stream.of(joined.split(" ", -1))
                        .map(name -> name + "_attempt_2025-10-10-08-00-00_a.py")
                        .toArray(String[]::new))
                .students();
        UserNames users = new UserNames(students, List.of(), Set.of(listed.split(" ", -1)), title);
        assertThat(students.stream().map(users::named).map(users::checked))
                .map(student -> student.doubt().isEmpty() ? student.id() : "doubt")
                .containsExactly(owed.split(" ", -1));
    }
}
