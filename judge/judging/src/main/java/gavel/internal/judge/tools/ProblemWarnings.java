package gavel.internal.judge.tools;

import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.Spelling;
import gavel.internal.language.Language;
import gavel.internal.language.Languages;
import gavel.internal.problem.Dataset;
import gavel.internal.problem.Problem;
import gavel.internal.problem.UnusedTests;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** What its user should hear when a problem is opened. */
final class ProblemWarnings {
    private ProblemWarnings() {}

    static List<String> of(Problem problem, Languages languages) {
        List<String> warnings = new ArrayList<>();
        problem.rules().packaged().warnings().forEach(warning -> warnings.add(problem.name() + ": " + warning));
        UnusedTests.warning(problem).ifPresent(warnings::add);
        warnings.addAll(ofAbsentDatasets(problem));
        List<String> known = languages.all().stream().map(Language::id).toList();
        for (String language : problem.rules().timeFactors().keySet()) {
            if (!known.contains(language)) {
                warnings.add(problem.name() + " has a time factor for \"" + language + "\", which is no language here. "
                        + Spelling.hint(language, known));
            }
        }
        return warnings;
    }

    /** Warns of a dataset that is judged without those it depends on, as under {@code --dataset}. */
    private static List<String> ofAbsentDatasets(Problem problem) {
        Set<String> present = problem.datasets().stream().map(Dataset::name).collect(Collectors.toSet());
        List<String> warnings = new ArrayList<>();
        for (Dataset dataset : problem.datasets()) {
            List<String> absent = dataset.depends().stream()
                    .filter(name -> !present.contains(name))
                    .toList();
            if (!absent.isEmpty()) {
                warnings.add(problem.name() + ": " + dataset.name() + " depends on " + Excerpt.names(absent)
                        + ", but is judged alone. It gets its points as if it depended on nothing.");
            }
        }
        return warnings;
    }
}
