package gavel.internal.cli;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the manual to the product. */
class ManualTest {
    private static final Pattern STEP = Pattern.compile("(?s)```sh\n(.*?)```(?:\\s*```text\n(.*?)```)?");
    private static final String END = "--- end of step ---";

    private static String read(String page) throws IOException {
        return Files.readString(Cli.HOME.resolve(page));
    }

    /** A line of dots stands for any lines, and dots within a line for any text. */
    private static String pattern(String shown) {
        return shown.lines()
                .map(line -> line.equals("...")
                        ? "(?:.*\n)*?"
                        : Stream.of(line.split("\\.\\.\\.", -1))
                                .map(Pattern::quote)
                                .collect(joining(".*", "", "\n")))
                .collect(joining());
    }

    @Tag("sandbox")
    @ParameterizedTest
    @ValueSource(strings = {"teacher", "setter", "stress"})
    void aTutorialPrintsWhatItShows(String reader, @TempDir Path folder) throws Exception {
        List<MatchResult> steps =
                STEP.matcher(read("docs/tutorial-" + reader + ".md")).results().toList();
        ProcessBuilder shell = Cli.process(folder);
        String script = "gavel() { sh \"$0\" \"$@\" || [ $? = 1 ] || exit 9; }\n"
                + steps.stream()
                        .map(step -> step.group(1) + "echo '" + END + "'\n")
                        .collect(joining());

        int status = shell.command("sh", "-ec", script, shell.command().get(1))
                .start()
                .waitFor();

        assertThat(status).as(Files.readString(folder.resolve("err.txt"))).isZero();
        List<String> printed = Splitter.on(END + "\n").splitToList(Files.readString(folder.resolve("out.txt")));
        assertThat(steps).anyMatch(step -> step.group(2) != null).hasSize(printed.size() - 1);
        for (int i = 0; i < steps.size(); i++) {
            if (steps.get(i).group(2) != null) {
                assertThat(printed.get(i))
                        .as(steps.get(i).group(1))
                        .matches(pattern(steps.get(i).group(2)));
            }
        }
    }

    @Test
    void theReadmeShowsOnlyWhatTheTutorialsPrint() throws IOException {
        assertThat(Pattern.compile("<pre>(.*?)</pre>")
                        .matcher(read("README.md"))
                        .results()
                        .flatMap(block -> Stream.of(block.group(1).split("<br>", -1))))
                .isNotEmpty()
                .allMatch((read("docs/tutorial-stress.md") + read("docs/tutorial-setter.md"))::contains);
    }

    @Test
    void everyLinkLeadsToAFileAndAHeading() throws IOException {
        try (Stream<Path> top = Files.list(Cli.HOME);
                Stream<Path> docs = Files.list(Cli.HOME.resolve("docs"))) {
            for (Path page : Stream.concat(top, docs)
                    .filter(file -> file.toString().endsWith(".md"))
                    .toList()) {
                for (MatchResult link : Pattern.compile("(?:]\\(|src=\")(?!http)([^)#\"]*)(?:#([^)]*))?")
                        .matcher(Files.readString(page))
                        .results()
                        .toList()) {
                    Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                    assertThat(target).as("%s in %s", link.group(), page).exists();
                    if (link.group(2) != null) {
                        assertThat(Files.readAllLines(target).stream()
                                        .filter(line -> line.startsWith("#"))
                                        .map(line -> line.toLowerCase(Locale.ROOT)
                                                .replaceAll("^#+ |[^\\w -]", "")
                                                .replace(' ', '-')))
                                .as("%s in %s", link.group(), page)
                                .contains(link.group(2));
                    }
                }
            }
        }
    }

    private static Set<String> listed(String form) throws IOException {
        return Pattern.compile("(?m)^\\| `(" + form + ")` \\|")
                .matcher(read("docs/reference.md"))
                .results()
                .map(row -> row.group(1))
                .collect(toSet());
    }

    @Test
    void theReferenceListsEveryKey(@TempDir Path folder) throws IOException {
        Set<String> known = new HashSet<>();
        for (String yaml : List.of(
                "qqqqqqqq: 1",
                "datasets: {a: {qqqqqqqq: 1}}",
                "datasets: {a: {points: 1, tests: {t: {qqqqqqqq: 1}}}}")) {
            Cli.write(folder.resolve("gavel.yaml"), yaml);
            String refusal = Cli.run("generate", folder).err().strip();
            known.addAll(Splitter.on(", ")
                    .splitToList(refusal.substring(refusal.lastIndexOf(": ") + 2, refusal.length() - 1)));
        }

        assertThat(listed("[a-z][a-z\\d-]*")).containsExactlyInAnyOrderElementsOf(known);
    }

    @Test
    void theReferenceListsEveryVariable() throws IOException {
        Set<String> used = new HashSet<>();
        Pattern read = Pattern.compile("scripts/.*|judge/(?!benchmarks)\\w+/src/main/(java|sh)/.*");
        for (String sources : List.of("judge", "scripts")) {
            try (Stream<Path> files = Files.walk(Cli.HOME.resolve(sources))) {
                for (Path file : files.filter(Files::isRegularFile)
                        .filter(path -> read.matcher(Cli.HOME.relativize(path).toString())
                                .matches())
                        .toList()) {
                    Pattern.compile("\\bGAVEL_[A-Z_]+")
                            .matcher(Files.readString(file))
                            .results()
                            .forEach(name -> used.add(name.group()));
                }
            }
        }

        assertThat(listed("GAVEL_\\w+")).containsExactlyInAnyOrderElementsOf(used);
    }
}
