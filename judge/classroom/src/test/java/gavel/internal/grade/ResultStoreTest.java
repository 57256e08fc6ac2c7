package gavel.internal.grade;

import static org.assertj.core.api.Assertions.assertThat;

import gavel.internal.base.json.Json;
import gavel.internal.grade.download.Site;
import gavel.internal.grade.download.Student;
import gavel.internal.grade.marks.SubmissionTime;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultStoreTest {
    @Test
    void studentsKeepTheirStoredForm(@TempDir Path out) throws IOException {
        String stored = """
                {"version":1,"students":[{"label":"Bo Li","name":"Bo Li","id":"7","number":"","site":"MOODLE","doubt":"",
                "notes":[],"upload":0,"late":true,"submitted":"2025-10-06T21:05","lateBy":"PT51H","extended":false}]}""";
        Path file = out.resolve("results/students.json");
        try (ResultStore store = new ResultStore(out)) {
            Files.writeString(file, stored);
            List<Student> students = store.students(Site.PLAIN);
            SubmissionTime time =
                    new SubmissionTime(true, LocalDateTime.of(2025, 10, 6, 21, 5), Duration.ofHours(51), false);
            assertThat(students)
                    .containsExactly(
                            Student.of("Bo Li", "Bo Li", "7", Site.MOODLE).at(time));
            store.saveStudents(students);
        }
        assertThat(Json.mapper().readTree(file.toFile()))
                .isEqualTo(Json.mapper().readTree(stored));
    }
}
