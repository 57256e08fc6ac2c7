package gavel.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands, flags, JSON and exit statuses that scripts rely on. */
@Tag("sandbox")
class ContractTest {
    private static final Path WRONG = Cli.HOME.resolve("solutions/merlin-qa/wrong/RotationsOnly.java");

    @TempDir
    Path folder;

    @Test
    void run() throws IOException {
        Cli.Outcome outcome = Cli.run("run", "merlin-qa", WRONG, "--json", "--shrink");
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.out())
                .contains("\"verdict\":\"WA\",\"score\":8,\"maxScore\":38")
                .hasLineCount(1);
        JsonNode small = outcome.json().at("/datasets/0");
        assertThat(small.path("name").asText() + small.path("verdict").asText() + small.path("score"))
                .isEqualTo("smallAC8");
        assertThat(small.at("/tests/0").fieldNames())
                .toIterable()
                .contains("name", "verdict", "cpuSeconds", "memoryMiB", "message", "mode");
        assertThat(outcome.json().at("/shrunk/tokens").asInt()).isEqualTo(7);
    }

    @Test
    void theOptionsChangeTheLimitsTheDatasetAndThePath() {
        Cli.Outcome outcome = Cli.run(
                "run",
                "merlin-qa",
                WRONG,
                "--dataset",
                "small",
                "--time-limit",
                "7.5",
                "--memory-limit",
                "200",
                "--cold",
                "--jobs",
                "2");
        assertThat(outcome.status()).isZero();
        assertThat(outcome.out())
                .contains("limits: 7.5 s, 200 MiB", "AC  accepted, 8/8 points", "cold")
                .doesNotContain("\033", "large ", "warm");
    }

    @Test
    void toleranceReplacesTheExactChecker() throws IOException {
        Path near = Cli.write(folder.resolve("near.py"), "print(1.0000001)");
        assertThat(Cli.run("run", Cli.bareProblem(folder), near).status()).isEqualTo(1);
        assertThat(Cli.run("run", Cli.bareProblem(folder), near, "--tolerance", "1e-6")
                        .status())
                .isZero();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "run merlin_qa x | Did you mean \"merlin-qa\"?",
                "run dining Gone.java | Gone.java: no such file or folder",
                "run dining x --dataset medium | Use one of: small, large",
                "run dining x --tolerance 1e-6 | has a checker of its own",
                "run merlin-qa x --tolerance 1e6 | cannot be meant as a tolerance",
                "run dining x --time-limit 0 | between 0.01 s and 3600 s",
                "run dining x --jobs 0 | --jobs must be between",
                "run dining | Missing required parameter",
                "rum | Did you mean",
                "stress x.py | give both --generator and --against",
                "grade dining --submissions gone.zip --out target/none | gone.zip: no such file"
            })
    void aWrongCallIsExplainedWithStatusTwo(String call, String message) {
        Cli.Outcome outcome = Cli.run((Object[]) call.split(" ", -1));
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).contains(message).doesNotContain("\tat ");
    }

    @Test
    void generateWritesWhatValidateAccepts() throws IOException {
        assertThat(Cli.run("generate", "dining", "--seed", "9", "--out", folder).status())
                .isZero();
        assertThat(folder.resolve("large/09-largest.ans")).isNotEmptyFile();
        assertThat(Cli.run("validate", "dining", "--dataset", "large", folder.resolve("large/09-largest.in"))
                        .status())
                .isZero();
        Cli.Outcome small = Cli.run(
                "validate",
                "dining",
                "--dataset",
                "small",
                folder.resolve("large/09-largest.in"),
                Cli.write(folder.resolve("crlf.in"), "1\r\n"));
        assertThat(small.status()).isEqualTo(1);
        assertThat(small.out()).contains("line 2, column 1: N is 50, but must be in 1..8", "CRLF");
    }

    @Test
    void stressSavesItsFindAsATest() throws IOException {
        Path problem = folder.resolve("best");
        Cli.run("new", problem);
        Cli.Outcome outcome = Cli.run(
                "stress",
                problem,
                problem.resolve("Wrong.java"),
                "--against",
                "brute",
                "--seed",
                "7",
                "--json",
                "--save");
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.out())
                .contains(
                        "\"found\":true",
                        "\"inputsTried\":",
                        "\"seconds\":",
                        "\"seed\":7",
                        "\"verdict\":\"WA\",\"input\":\"1\\n-1\\n\",\"expected\":\"-1\\n\",\"actual\":\"0\\n\"");
        assertThat(Cli.run("run", problem, problem.resolve("Wrong.java"), "--dataset", "large")
                        .out())
                .containsPattern("stress-\\w+ +WA");
    }

    @Test
    void gradescopeKeepsAHiddenDatasetHidden() throws IOException {
        Path file = folder.resolve("results.json");
        Cli.run(
                "run",
                "upstairs-downstairs",
                Cli.HOME.resolve("solutions/upstairs-downstairs/wrong/SmallOnly.java"),
                "--gradescope",
                file);
        JsonNode results = new ObjectMapper().readTree(file.toFile());
        assertThat(results.path("score").asInt()).isEqualTo(13);
        assertThat(results.path("output").asText()).contains("13 of 13 points").doesNotContain("RTE");
        assertThat(results.findValuesAsText("visibility")).containsExactly("visible", "hidden");
        assertThat(results.findValuesAsText("status")).containsExactly("passed", "failed");
    }

    @Test
    void doctorPassesHere() {
        Cli.Outcome outcome = Cli.run("doctor");
        assertThat(outcome.status()).as(outcome.out()).isZero();
        assertThat(outcome.out()).contains("sandbox", "Python 3", "memory limit", "network");
    }

    @Test
    void theCheckerOptionReplacesTheProblemsOwn() throws IOException {
        Path wordy = Cli.write(folder.resolve("wordy.py"), "print('It is 1.0')");
        assertThat(Cli.run("run", Cli.bareProblem(folder), wordy, "--checker", "numbers")
                        .status())
                .isZero();
        assertThat(Cli.run("run", Cli.bareProblem(folder), wordy, "--checker", "lines")
                        .out())
                .contains("line 1: expected \"1\", got \"It is 1.0\"");
    }

    @ParameterizedTest
    @CsvSource({
        "0.5, 42, 0, earns 50%",
        "1.5, 42, 3, one number from 0 to 1",
        "nan, 42, 3, one number from 0 to 1",
        "1, 0, 3, Make it exit with 42"
    })
    void aValidatorGivesAShareOrFailsAsTheJudge(String share, int exit, int status, String message) throws IOException {
        Path validator = Cli.write(
                folder.resolve("check.py"),
                "import sys\nopen(sys.argv[3] + 'score_multiplier.txt', 'w').write('" + share + "')\nexit(" + exit
                        + ")");
        Cli.Outcome outcome = Cli.run(
                "run", Cli.bareProblem(folder), Cli.write(folder.resolve("s.py"), "pass"), "--checker", validator);
        assertThat(outcome.status()).isEqualTo(status);
        assertThat(outcome.out()).contains(message);
    }
}
