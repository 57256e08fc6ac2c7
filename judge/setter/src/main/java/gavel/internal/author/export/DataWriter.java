package gavel.internal.author.export;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Comparators;
import com.google.common.collect.Lists;
import gavel.internal.base.file.UserFiles;
import gavel.internal.base.json.Json;
import gavel.internal.base.text.FileNames;
import gavel.internal.base.unit.Size;
import gavel.internal.judge.data.Suite;
import gavel.internal.judge.data.TestCase;
import gavel.internal.judge.data.TestData;
import gavel.internal.problem.CaseFolders;
import gavel.internal.problem.CheckCase;
import gavel.internal.problem.Dataset;
import gavel.internal.problem.Problem;
import gavel.internal.problem.SampleDisplay;
import gavel.internal.problem.kattis.ExportAdditions;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Writes the tests, and the settings of their groups. */
final class DataWriter {
    private final Suite suite;
    private final Problem problem;
    private final PackageForm form;
    private final PackageChecking checker;
    private final PackageZip zip;
    private final GroupScoring scoring;

    DataWriter(Suite suite, PackageForm form, PackageChecking checker, PackageZip zip) {
        this.suite = suite;
        this.form = form;
        this.checker = checker;
        this.zip = zip;
        problem = suite.problem();
        scoring = GroupScoring.of(problem.name(), form, checker.shares());
    }

    void write(List<DataGroup> groups) {
        List<String> order =
                groups.stream().map(group -> FileNames.last(group.path())).toList();
        settings(
                "data/secret/",
                scoring.secret(problem.points())
                        + (Comparators.isInOrder(order, Comparator.<String>naturalOrder())
                                ? ""
                                : ExportAdditions.order(order)));
        if (scoring instanceof GroupScoring.Legacy) {
            settings("data/", GroupScoring.Legacy.top(problem.points()));
            zip.add(ExportAdditions.GRADER_FILE, ExportAdditions.GRADER);
        }
        for (DataGroup group : groups) {
            Map<String, String> singles = scoring.singles(group);
            settings(group.folder(), scoring.group(group) + arguments(group));
            group.tests().forEach((name, test) -> {
                String own = singles.get(name);
                if (own != null) {
                    settings(group.folder() + name + "/", own);
                }
                test(group.folder() + (own == null ? "" : name + "/") + name, test);
            });
        }
        samples();
    }

    private void samples() {
        DataGroup group = DataGroup.of(
                suite.samples().dataset(), Dataset.SAMPLE, suite.samples().tests(), List.of());
        Map<String, String> paths = new HashMap<>();
        group.tests().forEach((name, test) -> {
            test(group.folder() + name, test);
            paths.put(test.name(), group.folder() + name);
        });
        if (!paths.isEmpty()) {
            settings(
                    group.folder(),
                    (scoring instanceof GroupScoring.Legacy ? GroupScoring.Legacy.whole(BigDecimal.ZERO) : "")
                            + arguments(group));
        }
        problem.rules()
                .packaged()
                .displays()
                .forEach((name, display) -> display(
                        paths.computeIfAbsent(name, any -> zip.allowed(group.folder(), "shown-" + name)), display));
    }

    /** Writes the files that the validators must reject or accept. No mark depends on them. */
    void writeCases(TestData data, Consumer<String> losses) {
        for (CheckCase.Kind kind : problem.authoring().caseFolders().keySet()) {
            if (form.legacy()
                    || (kind != CheckCase.Kind.INVALID_INPUT
                            && checker.checking().interactive())) {
                losses.accept("\"" + kind.key() + "\" is left out: "
                        + (form.legacy() ? "the legacy format" : "an interactive package") + " has no place for it.");
            } else {
                CaseFolders.read(problem, kind).forEach(each -> write(each, data));
            }
        }
    }

    private void write(CheckCase given, TestData data) {
        Path output = given.output();
        String name = output == null ? given.test().name() : FileNames.withoutExtension(FileNames.of(output));
        String path = zip.allowed(
                "data/" + given.kind().folder() + "/",
                name.replaceAll("[/.]", "-").replaceFirst("^test_group$", "$0_"));
        String dataset =
                Objects.requireNonNullElse(given.dataset(), problem.widest().name());
        if (output == null) {
            zip.add(path + ".in", data.written(Path.of(given.place())).content());
        } else {
            TestCase test = data.test(problem.samples(), given.test());
            test(path, test);
            zip.add(path + ".out", data.written(output).content());
            dataset = fitting(problem.widest(), List.of(test));
        }
        zip.add(path + ".yaml", output == null ? inputKey(argumentsFor(dataset)) : arguments(argumentsFor(dataset)));
    }

    /**
     * Writes what is shown in place of a sample. It is also the download, or downloading would give the real files
     * away.
     */
    private void display(String path, SampleDisplay display) {
        if (display.interaction() != null) {
            String dialogue = text(display.interaction());
            zip.add(path + ".interaction", dialogue);
            download(path + ".in", side(dialogue, "<"));
            download(path + ".ans", side(dialogue, ">"));
        }
        Optional.ofNullable(display.input()).ifPresent(file -> standIn(path + ".in", file));
        Optional.ofNullable(display.answer()).ifPresent(file -> standIn(path + ".ans", file));
    }

    private void standIn(String path, Path file) {
        zip.add(path + ".statement", text(file));
        download(path, text(file));
    }

    private void download(String path, String text) {
        if (!form.legacy()) {
            zip.add(path + ".download", text);
        }
    }

    private static String side(String dialogue, String mark) {
        return dialogue.lines()
                .filter(line -> line.startsWith(mark))
                .map(line -> line.substring(1) + "\n")
                .collect(joining());
    }

    private static String text(Path file) {
        return UserFiles.text(file, Size.mib(16))
                .lines()
                .map(line -> line + "\n")
                .collect(joining());
    }

    private void test(String path, TestCase test) {
        zip.add(path + ".in", test.input().content());
        zip.add(path + ".ans", test.answer().content());
    }

    /** DOMjudge refuses an empty file of settings. */
    private void settings(String folder, String keys) {
        if (!keys.isEmpty()) {
            zip.add(folder + (form.legacy() ? "testdata.yaml" : "test_group.yaml"), keys);
        }
    }

    private String arguments(DataGroup group) {
        return arguments(inputArguments(group));
    }

    /** The keys that give the validators their arguments. */
    private String arguments(List<String> forInputs) {
        return inputKey(forInputs)
                + (form.legacy() || checker.flags().isEmpty()
                        ? ""
                        : "output_validator_args: " + Json.text(checker.flags()) + "\n");
    }

    private String inputKey(List<String> args) {
        return (form.legacy()
                        ? "input_validator_flags: " + Json.text(String.join(" ", args))
                        : "input_validator_args: " + Json.text(args))
                + "\n";
    }

    private List<String> inputArguments(DataGroup group) {
        List<List<String>> stated = group.tests().values().stream()
                .flatMap(test -> Stream.ofNullable(
                        test.spec().conditions().validatorArgs().get("")))
                .distinct()
                .toList();
        if (!stated.isEmpty()) {
            return stated.size() == 1 ? stated.get(0) : List.of();
        }
        boolean own = group.tests().size() <= group.dataset().tests().size()
                && !group.dataset().isSample();
        return argumentsFor(
                own
                        ? group.dataset().name()
                        : fitting(
                                group.dataset().isSample() ? problem.widest() : group.dataset(),
                                group.tests().values()));
    }

    private List<String> argumentsFor(String dataset) {
        return problem.authoring().validators().isEmpty() ? List.of(dataset) : List.of("--group", dataset);
    }

    /**
     * Returns a dataset whose bounds all these tests keep. Samples, and tests copied from other datasets, need not keep
     * those of {@code preferred}.
     */
    private String fitting(Dataset preferred, Collection<TestCase> tests) {
        return Stream.concat(Stream.of(preferred), Lists.reverse(problem.datasets()).stream())
                .map(Dataset::name)
                .filter(name -> suite.programs().inputCheck().stream()
                        .allMatch(check -> tests.stream()
                                .allMatch(test ->
                                        check.of(name, test.input().content()).valid())))
                .findFirst()
                .orElse(problem.widest().name());
    }
}
