package gavel.internal.author.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import gavel.internal.base.json.Json;
import gavel.internal.base.unit.Seconds;
import gavel.internal.base.unit.Size;
import gavel.internal.judge.data.Suite;
import gavel.internal.problem.Dataset;
import gavel.internal.problem.Problem;
import gavel.internal.program.Limits;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Writes problem.yaml. The format has one set of limits for all tests and languages, so each is the most generous of ours. */
record SettingsWriter(Suite suite, PackageForm form, PackageChecking checker) {
    void write(PackageZip zip, Consumer<String> losses) {
        Problem problem = suite.problem();
        List<Limits> all = problem.datasets().stream().map(Dataset::limits).toList();
        double factor = problem.rules().timeFactors().values().stream().reduce(1.0, Math::max);
        Duration time = Seconds.times(
                all.stream().map(Limits::time).max(Comparator.naturalOrder()).orElseThrow(), factor);
        if (all.stream().distinct().count() > 1
                || !problem.rules().timeFactors().isEmpty()) {
            losses.accept("a package has the same limits for all datasets and languages, so it gets the largest: "
                    + Seconds.limit(time));
        }
        BigDecimal seconds = BigDecimal.valueOf(time.toMillis(), 3).stripTrailingZeros();
        Size source = problem.rules().sourceLimit();
        // A JSON string is valid YAML, and keeps a title such as "1.0" or "a: b" a text.
        zip.add(
                "problem.yaml",
                (form.legacy() ? "" : "problem_format_version: " + form.version() + "\n")
                        + "name: " + Json.text(problem.title()) + "\n"
                        + "uuid: " + UUID.nameUUIDFromBytes((problem.name() + "\n" + problem.title()).getBytes(UTF_8))
                        + "\n"
                        + type()
                        + "limits:\n"
                        + (form.legacy() ? "" : timing(seconds))
                        + "  memory: " + mib(all.stream().map(Limits::memory)) + "\n"
                        + "  output: "
                        + mib(suite.all().stream()
                                .flatMap(set -> set.tests().stream()
                                        .map(test -> test.within(set.dataset().limits())
                                                .output())))
                        + "\n"
                        + (source == null ? "" : "  code: " + (source.bytes() + 1023) / 1024 + "\n")
                        + (form.legacy() && !form.passFail() ? "grading:\n  show_test_data_groups: true\n" : ""));
        if (form.legacy()) {
            zip.add("domjudge-problem.ini", "timelimit = " + seconds.toPlainString() + "\n");
        }
    }

    private String type() {
        String type = form.passFail() ? "pass-fail" : "scoring";
        boolean interactive = checker.checking().interactive();
        if (!form.legacy()) {
            return "type: " + (!interactive ? type : form.passFail() ? "interactive" : "[scoring, interactive]") + "\n";
        }
        return "type: " + type + "\n"
                + (checker.isCustom() ? "validation: custom" + (interactive ? " interactive\n" : "\n") : "")
                + (checker.flags().isEmpty() ? "" : "validator_flags: " + String.join(" ", checker.flags()) + "\n");
    }

    /** The limit must be a multiple of the resolution, which is a second unless given. */
    private static String timing(BigDecimal seconds) {
        return "  time_limit: " + seconds.setScale(Math.max(1, seconds.scale())).toPlainString() + "\n"
                + (seconds.scale() > 0 ? "  time_resolution: " + seconds.ulp().toPlainString() + "\n" : "");
    }

    private static long mib(Stream<Size> sizes) {
        return sizes.mapToLong(size -> (size.bytes() + (1 << 20) - 1) >> 20)
                .max()
                .orElseThrow();
    }
}
