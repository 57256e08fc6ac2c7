package gavel.internal.languages.shell;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.io.ByteSource;
import gavel.internal.base.fault.UserError;
import gavel.internal.base.file.Contents;
import gavel.internal.base.json.Json;
import gavel.internal.base.text.Encoding;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.FileNames;
import gavel.internal.judge.unit.World;
import gavel.internal.languages.overlay.Host;
import gavel.internal.languages.overlay.LaidTests;
import gavel.internal.languages.overlay.Survey;
import gavel.internal.problem.TestFinder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** GitHub Classroom's {@code autograding.json}: a list of command lines, each with its points. */
public final class Autograding extends ShellFramework {
    private static final int LONGEST_TEXT = 50_000;
    private static final Pattern INSTALLING = Pattern.compile(
            "\\b(sudo\\s++(-\\w++\\s++)*+)?(python3? -m )?(pip3?|apt|apt-get|npm|gem|conda|yarn)\\s++(-\\S++\\s++)*+(install|update|upgrade|ci)\\b[^;&|\\n]*+");

    /** One test, with the file's own keys. */
    record Step(String name, String setup, String run, String input, String output, String comparison, String points) {}

    record Steps(List<Step> tests) {}

    public Autograding(List<? extends TestFinder> others) {
        super(others);
    }

    @Override
    public String name() {
        return "autograding";
    }

    @Override
    public String title() {
        return "GitHub Classroom";
    }

    @Override
    public boolean isTest(String path, ByteSource content) {
        return FileNames.last(path).equals("autograding.json") && text(content).contains("\"run\"");
    }

    @Override
    List<String> commands(Survey project, List<String> settings, List<String> warnings) {
        String file = project.tests().stream()
                .min(Comparator.comparingInt(FileNames::depth))
                .orElseThrow(() -> project.refusal("there is no autograding.json with tests here. Name that file."));
        List<Step> steps = new ArrayList<>();
        Set<String> skipped = new LinkedHashSet<>();
        try {
            for (JsonNode test : Json.mapper()
                    .readTree(Encoding.text(Contents.read(project.file(file))))
                    .path("tests")) {
                UnaryOperator<String> value = key -> test.path(key).asText("");
                UnaryOperator<String> offline = key -> INSTALLING
                        .matcher(value.apply(key))
                        .replaceAll(found -> {
                            skipped.add(found.group().strip());
                            return "true ";
                        })
                        .replaceAll("\\bsudo\\s++(-\\w++\\s++)*+", "");
                Step step = new Step(
                        test.path("name").asText("test " + (steps.size() + 1)),
                        offline.apply("setup"),
                        offline.apply("run"),
                        value.apply("input"),
                        value.apply("output"),
                        value.apply("comparison"),
                        value.apply("points"));
                steps.add(checked(
                        step,
                        fault ->
                                project.refusal(file + ": the test \"" + Excerpt.line(step.name, 80) + "\" " + fault)));
            }
        } catch (IOException e) {
            throw project.refusal(file + " is no JSON. Mend it: " + Excerpt.line(String.valueOf(e.getMessage()), 300));
        }
        if (!skipped.isEmpty()) {
            warnings.add("Not run, as there is no network: " + Excerpt.names(skipped)
                    + ". Install on this machine what the tests need.");
        }
        settings.add(Json.text(new Steps(steps)));
        return steps.stream().flatMap(step -> Stream.of(step.setup, step.run)).toList();
    }

    private static Step checked(Step step, Function<String, UserError> refusal) {
        String all = step.setup + step.run + step.input;
        if (step.run.isBlank() || all.length() > LONGEST_TEXT || all.contains("\0")) {
            throw refusal.apply("needs a \"run\". With its \"setup\" and \"input\", that may have " + LONGEST_TEXT
                    + " characters.");
        }
        try {
            com.google.re2j.Pattern unused =
                    com.google.re2j.Pattern.compile(step.comparison.equals("regex") ? step.output : "");
        } catch (com.google.re2j.PatternSyntaxException e) {
            throw refusal.apply("has a pattern that is not in RE2's syntax (" + e.getDescription()
                    + "). Write it without look-around or back-references.");
        }
        return step;
    }

    @Override
    protected LaidTests open(World part, Host host) {
        return new AutogradingTests(settings(part, Steps.class).tests(), part, host);
    }
}
