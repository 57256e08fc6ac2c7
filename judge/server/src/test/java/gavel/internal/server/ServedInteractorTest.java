package gavel.internal.server;

import static org.assertj.core.api.Assertions.assertThat;

import gavel.internal.server.testing.Classroom;
import gavel.internal.server.testing.Client;
import gavel.internal.server.testing.ServerFixtures;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("sandbox")
class ServedInteractorTest {
    @TempDir
    Path folder;

    @Test
    void aStudentSeesASamplesTranscriptAndWhyADatasetEarnsNothing() throws Exception {
        Path problem = folder.resolve("echo");
        ServerFixtures.write(
                problem.resolve("gavel.yaml"),
                "interactor: interact.py\ndatasets: {small: {points: 1}, large: {points: 2, depends: small}, closed: {points: 4, depends: large, verdict: hidden}}");
        ServerFixtures.write(
                problem.resolve("interact.py"),
                "import sys\nword = open(sys.argv[1]).read()\nprint(word, flush=True)\nsys.exit(42 if input() == word else 43)");
        ServerFixtures.write(problem.resolve("samples/1.in"), "<b>knock");
        ServerFixtures.write(problem.resolve("samples/1.interaction"), "\ufeff<hello\r\n>hello\r\n");
        ServerFixtures.write(problem.resolve("tests/small/1.in"), "FOR-JUDGES");
        ServerFixtures.write(problem.resolve("tests/large/1.in"), "yes");
        ServerFixtures.write(problem.resolve("tests/closed/1.in"), "yes");
        try (Classroom room = new Classroom(folder, problem)) {
            Client ana = room.teacher().enrol("Ana").get(0).signIn();
            long id = ana.submit("echo", new Client.Attached("a.py", "input()\nprint('yes')"));
            assertThat(ana.result(id).toString())
                    .contains("\"blockedBy\":[\"small\"]", "< <b>knock\\n> yes")
                    .doesNotContain("FOR-JUDGES", "closed earns");
            assertThat(ana.get("/submissions/" + id).is(200).page().text())
                    .contains("< <b>knock", "large earns nothing, because it depends on small")
                    .doesNotContain("FOR-JUDGES", "closed earns");
            assertThat(ana.get("/problems/echo").is(200).page().text())
                    .contains("<hello", "large earns points only if you also pass small")
                    .doesNotContain("knock", "feff");
            assertThat(ana.get("/api/v1/problems/echo").is(200).text()).contains("\"depends\":[\"small\"]");
        }
    }
}
