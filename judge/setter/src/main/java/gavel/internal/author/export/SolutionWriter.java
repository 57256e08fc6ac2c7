package gavel.internal.author.export;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Iterables;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.json.Json;
import gavel.internal.base.text.FileNames;
import gavel.internal.judge.Judge;
import gavel.internal.judge.data.Suite;
import gavel.internal.judge.result.Result;
import gavel.internal.problem.Authoring;
import gavel.internal.problem.Dataset;
import gavel.internal.run.Verdict;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes the reference and the listed solutions, each into the folder of its verdict. */
final class SolutionWriter {

    private final Suite suite;
    private final Judge judge;
    private final PackageForm form;
    private final ProgramWriter programs;
    private final Consumer<String> losses;
    private final Set<String> used = new TreeSet<>();

    /** What submissions.yaml says of single solutions. */
    private final StringBuilder demands = new StringBuilder();

    SolutionWriter(Suite suite, Judge judge, PackageForm form, ProgramWriter programs, Consumer<String> losses) {
        this.suite = suite;
        this.judge = judge;
        this.form = form;
        this.programs = programs;
        this.losses = losses;
    }

    void write(List<DataGroup> groups) {
        Authoring authoring = suite.problem().authoring();
        Path reference = authoring.reference();
        if (reference != null) {
            copy("accepted", reference);
        }
        authoring.solutions().stream()
                .filter(solution -> !solution.source().equals(reference))
                .forEach(solution -> write(solution, groups));
        if (!used.remove("accepted")) {
            losses.accept(
                    "the problem has no right solution, and BAPCtools and Kattis ask for one. Add \"reference:\".");
        }
        // Gavel's verdict is that of the first failure, while the format's folders also speak of the tests after it.
        used.forEach(folder -> demands.append(folder + ":\n  permitted: [AC, WA, TLE, RTE]\n"));
        if (!form.legacy() && !demands.isEmpty()) {
            programs.zip().add("submissions/submissions.yaml", demands.toString());
        }
    }

    private void write(Authoring.Solution solution, List<DataGroup> groups) {
        Map<String, Verdict> verdicts = new LinkedHashMap<>();
        boolean earns = false;
        if (solution.language() == null && isStated(solution)) {
            for (Dataset dataset : suite.problem().datasets()) {
                Verdict verdict = Iterables.getOnlyElement(solution.expected().getOrDefault(dataset.name(), Set.of()));
                verdicts.put(dataset.name(), verdict);
                earns |= verdict == Verdict.AC && dataset.points().signum() > 0;
            }
        } else if (suite.programs().isSupported(solution.source())) {
            Result result = judge.judge(suite.only(suite.problem().authoring().datasets()), solution.source());
            if (result.verdict() == Verdict.JE) {
                throw new JudgeFailure("Judging " + FileNames.of(solution.source())
                        + " for its folder failed. gavel verify says why.");
            }
            result.datasets().forEach(set -> verdicts.put(set.name(), set.verdict()));
            earns = result.score().signum() > 0;
        }
        Verdict first = verdicts.isEmpty() ? Verdict.CE : Verdict.first(verdicts.values().stream());
        String folder = first != Verdict.AC && earns && form.legacy() && !form.passFail()
                ? "partially_accepted"
                : folderFor(first);
        if (folder == null) {
            losses.accept("the solution " + FileNames.of(solution.source())
                    + " is left out, because it does not build here.");
            return;
        }
        String path = copy(folder, solution.source());
        String passed = groups.stream()
                .filter(group -> first != Verdict.AC
                        && verdicts.get(group.dataset().name()) == Verdict.AC
                        && group.dataset().depends().isEmpty())
                .map(group -> "  " + Json.text(group.path()) + ":\n    permitted: [AC]\n")
                .collect(joining());
        demands.append(passed.isEmpty() ? "" : Json.text(path) + ":\n" + passed);
    }

    /** Null for a verdict that the format has no folder for. */
    private static @Nullable String folderFor(Verdict verdict) {
        return switch (verdict) {
            case AC -> "accepted";
            case WA -> "wrong_answer";
            case TLE -> "time_limit_exceeded";
            case RTE, MLE, OLE -> "run_time_error";
            default -> null;
        };
    }

    /**
     * Whether the stated verdicts settle a solution's folder without a run. They do not if a failure may still earn
     * points, or block another dataset.
     */
    private boolean isStated(Authoring.Solution solution) {
        return suite.problem().datasets().stream().allMatch(dataset -> {
            Set<Verdict> stated = solution.expected().getOrDefault(dataset.name(), Set.of());
            boolean plain = !form.legacy()
                    || form.passFail()
                    || (dataset.depends().isEmpty() && (!dataset.byTest() || stated.contains(Verdict.AC)));
            return stated.size() == 1 && plain;
        });
    }

    /** Copies a solution into the package, and returns its path below {@code submissions}. */
    @CanIgnoreReturnValue
    private String copy(String folder, Path source) {
        used.add(folder);
        return programs.zip()
                .addProgram("submissions/" + folder + "/", FileNames.of(source), programs.withHeader(source))
                .substring("submissions/".length());
    }
}
