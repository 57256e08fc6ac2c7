package gavel.internal.judge;

import static java.util.Objects.requireNonNull;

import com.google.common.io.ByteSource;
import gavel.internal.base.file.Contents;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.FileNames;
import gavel.internal.judge.tools.ProgramFiles;
import gavel.internal.problem.PackageRules;
import gavel.internal.problem.Problem;
import gavel.internal.program.build.Builder;
import gavel.internal.submission.Bundle;
import gavel.internal.submission.Rejected;
import gavel.internal.submission.language.Language;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Holds a submission to a package's languages, and adds the package's own files to it. */
final class IncludedFiles {
    private static final Pattern MAIN = Pattern.compile("\\b(void|int)\\s++main\\s*+\\(");
    private static final Pattern PACKAGE = Pattern.compile("(?m)^package\\s++([\\w.]++)");

    private IncludedFiles() {}

    static Bundle into(Bundle submission, Builder builder, Problem problem) throws Rejected {
        PackageRules rules = problem.rules().packaged();
        if (rules.included() == null && rules.languages().isEmpty()) {
            return submission;
        }
        Language language = builder.languageOf(submission);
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
        Map<String, ByteSource> files = new HashMap<>();
        try (Bundle included = ProgramFiles.read(problem, folder.get())) {
            included.files()
                    .forEach((path, content) -> files.put(beside + path, ByteSource.wrap(Contents.read(content))));
        }
        Bundle whole = submission.with(files);
        // An included main file is the driver, even if the submission has a start of its own.
        return driver(language, files, beside).map(whole::startingAt).orElse(whole);
    }

    private static Optional<String> driver(Language language, Map<String, ByteSource> included, String beside) {
        if (!language.entry().isEmpty()) {
            return language.entry().stream()
                    .map(name -> beside + name)
                    .filter(included::containsKey)
                    .findFirst();
        }
        List<String> mains = included.keySet().stream()
                .filter(path -> language.isSource(path)
                        && MAIN.matcher(Contents.text(requireNonNull(included.get(path)), 1 << 20))
                                .find())
                .toList();
        Optional<String> driver = mains.size() == 1
                ? Optional.of(mains.get(0))
                : mains.stream().filter((beside + "Main.java")::equals).findFirst();
        return !language.isJava()
                ? driver
                : driver.map(path -> {
                    Matcher inPackage = PACKAGE.matcher(Contents.text(requireNonNull(included.get(path)), 1 << 20));
                    return (inPackage.find() ? inPackage.group(1) + "." : "")
                            + FileNames.withoutExtension(FileNames.last(path));
                });
    }
}
