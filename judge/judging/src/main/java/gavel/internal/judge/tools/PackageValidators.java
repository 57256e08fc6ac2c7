package gavel.internal.judge.tools;

import com.google.common.io.ByteSource;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.FileNames;
import gavel.internal.problem.Conditions;
import gavel.internal.run.Run;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A package's input validators, which accept by exiting with 42. */
public record PackageValidators(ProblemPrograms programs) {
    private static final int VALID = 42;

    private boolean canRun(Path validator) {
        return programs.isSupported(validator)
                || Stream.of("build", "run").anyMatch(script -> Files.exists(validator.resolve(script)));
    }

    public List<Path> runnable() {
        return programs.problem().authoring().validators().stream()
                .filter(this::canRun)
                .toList();
    }

    /** The names of those that are in no language here. */
    public List<String> unsupported() {
        return programs.problem().authoring().validators().stream()
                .filter(source -> !canRun(source))
                .map(FileNames::of)
                .toList();
    }

    /** What those that can run here have against one input. */
    public List<String> objections(Conditions test, ByteSource input) {
        return runnable().stream()
                .flatMap(validator -> objection(validator, test, input).stream())
                .toList();
    }

    public Optional<String> objection(Path validator, Conditions test, ByteSource input) {
        Map<String, List<String>> args = test.validatorArgs();
        String name = FileNames.of(validator);
        List<String> own = Stream.of("", name, FileNames.withoutExtension(name))
                .filter(args::containsKey)
                .findFirst()
                .map(args::get)
                .orElse(List.of());
        List<String> all = Stream.concat(own.stream(), test.args().stream()).toList();
        try (Run run = programs.runHelper(validator, all, input)) {
            String words = (run.facts().errors() + Excerpt.of(run.output(), 200)).strip();
            return run.facts().exit() == VALID
                    ? Optional.empty()
                    : Optional.of(name + " rejects it. " + Excerpt.line(words, 200));
        }
    }
}
