package gavel.internal.judge;

import static java.nio.charset.StandardCharsets.UTF_8;

import gavel.internal.base.text.Excerpt;
import gavel.internal.problem.PackageRules;
import gavel.internal.problem.Problem;
import gavel.internal.program.build.Builder;
import gavel.internal.submission.Bundle;
import gavel.internal.submission.Intake;
import gavel.internal.submission.Rejected;
import gavel.internal.submission.language.Language;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Holds a submission to a package's languages, and adds the package's own files to it. */
final class IncludedFiles {
    private IncludedFiles() {}

    static Bundle into(Bundle submission, Builder builder, Problem problem) throws Rejected {
        PackageRules rules = problem.rules().packaged();
        if (rules.included() == null && rules.languages().isEmpty()) {
            return submission;
        }
        Language language = builder.languageOf(submission, new ArrayList<>());
        String code = PackageRules.codeOf(language);
        if (!rules.languages().isEmpty() && !rules.languages().contains(code)) {
            throw new Rejected(problem.name() + " does not allow " + language.name() + ". Use one of: "
                    + Excerpt.names(rules.languages()) + ".");
        }
        Optional<Path> folder = Stream.ofNullable(rules.included())
                .flatMap(all -> Stream.of(all.resolve(code), all.resolve("default")))
                .filter(Files::isDirectory)
                .findFirst();
        if (folder.isEmpty()) {
            return submission;
        }
        String beside = Bundle.commonFolder(submission.where(language::isSource).keySet());
        Map<String, byte[]> files = new HashMap<>();
        rules.withConstants(Intake.read(folder.get()))
                .files()
                .forEach((path, bytes) -> files.put(beside + path, bytes));
        if (files.containsKey(beside + "Main.java")) {
            // An included Main is the driver, even if the submission has a main method too.
            files.put("META-INF/MANIFEST.MF", "Main-Class: Main\n".getBytes(UTF_8));
        }
        return submission.with(files);
    }
}
