package gavel.internal.author.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.ByteSource;
import gavel.internal.base.event.Event;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.fault.Mistake;
import gavel.internal.base.file.Contents;
import gavel.internal.base.file.UserFiles;
import gavel.internal.base.json.Json;
import gavel.internal.base.text.Encoding;
import gavel.internal.base.text.FileNames;
import gavel.internal.base.unit.Seconds;
import gavel.internal.base.unit.Size;
import gavel.internal.inside.tool.Standalone;
import gavel.internal.judge.Judge;
import gavel.internal.judge.data.Suite;
import gavel.internal.judge.data.TestCase;
import gavel.internal.judge.data.TestData;
import gavel.internal.judge.data.TestSet;
import gavel.internal.judge.result.Result;
import gavel.internal.problem.Authoring;
import gavel.internal.problem.Checking;
import gavel.internal.problem.Dataset;
import gavel.internal.problem.Problem;
import gavel.internal.program.InsideJar;
import gavel.internal.program.Jars;
import gavel.internal.program.Limits;
import gavel.internal.program.Program;
import gavel.internal.program.build.Role;
import gavel.internal.run.Verdict;
import gavel.internal.submission.Intake;
import gavel.internal.submission.Rejected;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/** A problem as a zip in the legacy Problem Package Format, which Kattis, DOMjudge and BAPCtools all read. */
public final class Export {
    private static final Map<Verdict, String> FOLDERS = Map.of(
            Verdict.AC,
            "accepted",
            Verdict.WA,
            "wrong_answer",
            Verdict.TLE,
            "time_limit_exceeded",
            Verdict.RTE,
            "run_time_error",
            Verdict.MLE,
            "run_time_error",
            Verdict.OLE,
            "run_time_error");

    private final Suite suite;
    private final Problem problem;
    private final Judge judge;
    private final PackageChecking checker;
    private final Consumer<Event> events;
    private final PackageNames names = new PackageNames();
    private final SortedMap<String, ByteSource> files = new TreeMap<>();

    public Export(TestData data, Judge judge, Consumer<Event> events) {
        this.judge = judge;
        this.events = events;
        problem = data.problem();
        PackageLimitations.check(problem);
        checker = PackageChecking.of(problem);
        suite = data.prepare();
        PackageLimitations.check(suite);
    }

    /** Returns the number of files. */
    public int write(Path zip) {
        settings();
        statement();
        data();
        solutions();
        Optional.ofNullable(problem.authoring().format())
                .ifPresent(source -> validator(
                        "input_validators/format/",
                        source,
                        Role.FORMAT,
                        " " + problem.widest().name()));
        checker();
        problem.rules().assignment().starter().forEach(source -> copy("attachments/", source));
        UserFiles.write(zip, out -> {
            try (ZipArchiveOutputStream archive = new ZipArchiveOutputStream(out)) {
                for (Map.Entry<String, ByteSource> file : files.entrySet()) {
                    ZipArchiveEntry entry = new ZipArchiveEntry(file.getKey());
                    entry.setUnixMode(file.getKey().matches("\\w+_validators/.*/(build|run)") ? 0100755 : 0100644);
                    archive.putArchiveEntry(entry);
                    file.getValue().copyTo(archive);
                    archive.closeArchiveEntry();
                }
            }
        });
        return files.size();
    }

    private void checker() {
        Checking checking = problem.rules().checking();
        if (!checker.loss().isEmpty()) {
            events.accept(new Event.Warning("the package's default validator stands in for the checker \""
                    + checking.word() + "\": " + checker.loss()));
        }
        for (Path source : checking.sources()) {
            if (checking instanceof Checking.Own) {
                validator("output_validators/checker/", source, Role.CHECKER, "");
            } else {
                copy(Files.isDirectory(source) ? "output_validators/" : "output_validators/checker/", source);
            }
        }
    }

    private void add(String path, String text) {
        files.put(path, ByteSource.wrap(text.getBytes(UTF_8)));
    }

    /** The format has one set of limits for all tests and languages, so each is the most generous of ours. */
    private void settings() {
        List<Limits> all = problem.datasets().stream().map(Dataset::limits).toList();
        double factor = problem.rules().timeFactors().values().stream().reduce(1.0, Math::max);
        Duration time = Seconds.times(
                all.stream().map(Limits::time).max(Comparator.naturalOrder()).orElseThrow(), factor);
        if (all.stream().distinct().count() > 1
                || !problem.rules().timeFactors().isEmpty()) {
            events.accept(new Event.Warning(
                    "a package has the same limits for all datasets and languages, so it gets the largest: "
                            + Seconds.limit(time)));
        }
        ToLongFunction<Function<Limits, Size>> mib = part -> all.stream()
                .map(part)
                .mapToLong(size -> (size.bytes() + (1 << 20) - 1) >> 20)
                .max()
                .orElseThrow();
        Size source = problem.rules().sourceLimit();
        // JSON is YAML too, and keeps any title a text.
        add(
                "problem.yaml",
                "name: " + Json.text(problem.title()) + "\ntype: scoring\n"
                        + checker.setting()
                        + "limits:\n  memory: " + mib.applyAsLong(Limits::memory) + "\n  output: "
                        + mib.applyAsLong(Limits::output) + "\n"
                        + (source == null ? "" : "  code: " + (source.bytes() + 1023) / 1024 + "\n")
                        + "grading:\n  show_test_data_groups: true\n");
        add("domjudge-problem.ini", "timelimit = " + Result.points(Seconds.number(time)) + "\n");
    }

    /** The legacy format has only LaTeX statements, so the Markdown goes in as it is, and also beside it. */
    private void statement() {
        String markdown =
                problem.statement() == null ? "" : Encoding.text(UserFiles.read(problem.statement(), Size.mib(16)));
        add("problem_statement/statement.md", markdown);
        add(
                "problem_statement/problem.en.tex",
                "\\problemname{" + problem.title().replaceAll("[\\\\~^]", " ").replaceAll("[#$%&_{}]", "\\\\$0")
                        + "}\n\n\\begin{verbatim}\n" + markdown.replace("\\end{verbatim}", "\\end {verbatim}")
                        + "\\end{verbatim}\n");
    }

    private void data() {
        String range = "range: 0 " + Result.points(problem.points()) + "\n";
        add("data/testdata.yaml", "on_reject: continue\ngrader_flags: ignore_sample\n" + range);
        add(
                "data/secret/testdata.yaml",
                "on_reject: continue\ngrader_flags: first_error accept_if_any_accepted\n" + range);

        for (TestSet set : suite.all()) {
            Dataset dataset = set.dataset();
            String folder = dataset.isSample() ? "data/sample/" : names.allowed("data/secret/", dataset.name()) + "/";
            BigDecimal each = dataset.byTest()
                    ? dataset.points().divide(BigDecimal.valueOf(set.tests().size()), 9, RoundingMode.DOWN)
                    : dataset.points();
            add(
                    folder + "testdata.yaml",
                    (dataset.byTest()
                                    ? "on_reject: continue\ngrader_flags: first_error accept_if_any_accepted sum"
                                    : "on_reject: break\ngrader_flags: min")
                            + "\naccept_score: " + Result.points(each) + "\nrange: 0 " + Result.points(dataset.points())
                            + (dataset.isSample() ? "" : "\ninput_validator_flags: " + Json.text(dataset.name()))
                            + "\n");
            for (TestCase test : set.tests()) {
                String path = names.allowed(folder, test.name());
                files.put(path + ".in", test.input().content());
                files.put(path + ".ans", test.answer().content());
            }
        }
    }

    private void solutions() {
        Optional.ofNullable(problem.authoring().reference()).ifPresent(source -> copy("submissions/accepted/", source));
        for (Authoring.Solution solution : problem.authoring().solutions()) {
            List<Verdict> verdicts = problem.datasets().stream()
                    .map(dataset -> verdict(solution, dataset))
                    .toList();
            Verdict first = Verdict.first(verdicts.stream());
            String folder =
                    first != Verdict.AC && verdicts.contains(Verdict.AC) ? "partially_accepted" : FOLDERS.get(first);
            if (folder != null) {
                copy("submissions/" + folder + "/", solution.source());
            }
        }
    }

    /** As stated; where the problem leaves it open, as judged now. */
    private Verdict verdict(Authoring.Solution solution, Dataset dataset) {
        Set<Verdict> stated = solution.expected().getOrDefault(dataset.name(), Set.of());
        return stated.size() == 1
                ? stated.iterator().next()
                : judge.judge(suite.only(Set.of(dataset.name())), solution.source())
                        .verdict();
    }

    private void copy(String folder, Path source) {
        try {
            String prefix = Files.isDirectory(source) ? names.allowed(folder, FileNames.of(source)) + "/" : folder;
            Intake.read(source).files().forEach((path, bytes) -> files.put(names.allowed(prefix, path), bytes));
        } catch (Rejected e) {
            throw new Mistake(String.valueOf(e.getMessage()));
        }
    }

    /** The class in one jar with the kit, a script that starts it, and its source to read. */
    private void validator(String folder, Path source, Role role, String defaultArgument) {
        Program.Java program = (Program.Java) suite.programs().program(source, role);
        SortedMap<String, byte[]> classes = InsideJar.classes();
        classes.putAll(program.files());
        try {
            files.put(folder + "validator.jar", ByteSource.wrap(Jars.bytes(Contents.wrap(classes))));
        } catch (IOException e) {
            throw new JudgeFailure("Packing a validator", e);
        }
        add(folder + "build", "#!/bin/sh\n# The jar is built already, from the source beside it and Gavel's kit.\n");
        add(
                folder + "run",
                "#!/bin/sh\nexec java -XX:+UseSerialGC -Xmx1g -Xss64m -cp \"$(dirname \"$0\")/validator.jar\" "
                        + Standalone.class.getName() + " '"
                        + program.mainClass().replace("'", "") + "'" + defaultArgument + " \"$@\"\n");
        copy(folder, source);
    }
}
