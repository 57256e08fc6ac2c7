package gavel.internal.server;

import static org.assertj.core.api.Assertions.assertThat;

import gavel.internal.server.testing.Classroom;
import gavel.internal.server.testing.Client;
import gavel.internal.server.testing.ServerFixtures;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("sandbox")
class ServedPackageTest {
    @TempDir
    Path folder;

    @Test
    void studentsSeeWhatIsMeantForTeamsAndTheDerivedLimitStaysInTheDatabase() throws Exception {
        Path problem = folder.resolve("talk");
        for (String file : List.of("sample/1.in", "sample/1.ans", "secret/1.in", "secret/1.ans")) {
            ServerFixtures.write(problem.resolve("data/" + file), "FOR-JUDGES\n");
        }
        ServerFixtures.write(
                problem.resolve("problem.yaml"),
                "problem_format_version: 2025-09\ntype: interactive\nlimits: {time_resolution: 20}");
        ServerFixtures.write(problem.resolve("data/sample/1.interaction"), "<b>knock\n>yes\n");
        ServerFixtures.write(problem.resolve("submissions/accepted/a.py"), "print('yes')");
        ServerFixtures.write(problem.resolve("output_validator/v.py"), """
                import sys
                open(sys.argv[3] + 'judgemessage.txt', 'w').write('FOR-JUDGES')
                open(sys.argv[3] + 'teammessage.txt', 'w').write('<i>say yes')
                sys.exit(42 if input() == 'yes' else 43)
                """);
        try (Classroom room = new Classroom(folder, problem)) {
            Client ana = room.teacher().enrol("Ana").get(0).signIn();
            long id = ana.submit("talk", new Client.Attached("a.py", "print('no')"));
            assertThat(ana.result(id).toString()).contains("say yes").doesNotContain("FOR-JUDGES");
            assertThat(ana.get("/api/v1/problems/talk").is(200).text())
                    .contains("knock")
                    .doesNotContain("FOR-JUDGES");
            assertThat(ana.get("/problems/talk").is(200).page().text())
                    .contains("<b>knock")
                    .doesNotContain("FOR-JUDGES");
            assertThat(ana.get("/submissions/" + id).is(200).page().text())
                    .contains("<b>knock", "<i>say yes")
                    .doesNotContain("FOR-JUDGES");
            assertThat(room.teacher()
                            .signIn()
                            .get("/submissions/" + id)
                            .is(200)
                            .page()
                            .text())
                    .contains("FOR-JUDGES", "<i>say yes");
        }
        try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("data/gavel.db"));
                Statement sql = database.createStatement()) {
            assertThat(sql.executeUpdate("UPDATE settings SET value = 'PT40S' WHERE value = 'PT20S'"))
                    .isOne();
        }
        try (Classroom room = new Classroom(folder, problem)) {
            assertThat(room.teacher()
                            .get("/api/v1/problems/talk")
                            .json()
                            .at("/datasets/0/timeLimitSeconds")
                            .asInt())
                    .isEqualTo(40);
        }
    }
}
