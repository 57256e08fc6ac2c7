package gavel.internal.judge.compile;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.io.ByteSource;
import gavel.internal.base.file.Contents;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.FileNames;
import gavel.internal.language.Language;
import gavel.internal.language.Languages;
import gavel.internal.languages.cfamily.CSource;
import gavel.internal.submission.Bundle;
import gavel.internal.submission.Rejected;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The languages in which a submission has files. */
final class SubmittedLanguages {
    private final Bundle bundle;
    private final Map<String, List<String>> files = new HashMap<>();
    private final List<Language> all;

    /** Sources in optional languages, which give way to the others. */
    private final List<String> passedOver;

    /** Refuses a submission that has none. */
    SubmittedLanguages(Bundle bundle, Languages known) throws Rejected {
        this.bundle = bundle;
        Languages languages = known.among(bundle.files().keySet());
        passedOver = bundle
                .where(path -> languages.of(path).isEmpty()
                        && known.of(path).filter(Language::isOptional).isPresent()
                        && !path.contains(".jar/"))
                .keySet()
                .stream()
                .map(FileNames::last)
                .toList();
        for (String path : bundle.files().keySet()) {
            languages
                    .alsoTrying(path)
                    .filter(other -> CSource.looksLikeCpp(
                            Contents.text(requireNonNull(bundle.files().get(path)), 1 << 14)))
                    .or(() -> languages.of(path))
                    .ifPresent(language -> files.computeIfAbsent(language.id(), any -> new ArrayList<>())
                            .add(FileNames.last(path)));
        }
        // C beside C++ may be one program, so one builder gets both.
        for (Language language : languages.all()) {
            if (files.containsKey(language.id())) {
                languages.linkedBy(language).forEach(linked -> files.remove(linked.id()));
            }
        }
        all = languages.all().stream()
                .filter(language -> files.containsKey(language.id()))
                .toList();
        if (all.isEmpty()) {
            List<String> names =
                    bundle.files().keySet().stream().map(FileNames::last).toList();
            Optional<String> rar = names.stream()
                    .filter(name -> FileNames.extension(name).equals("rar"))
                    .findFirst();
            if (rar.isPresent()) {
                throw new Rejected(
                        Excerpt.line(rar.get(), 80)
                                + " is a RAR archive, which cannot be read here. Hand in a zip or a 7z archive, or the source files themselves.");
            }
            throw new Rejected("There is no program in " + bundle.name()
                    + (names.isEmpty()
                            ? ": it holds no file"
                            : names.equals(List.of(bundle.name())) ? "" : ", only " + Excerpt.names(names))
                    + ". Hand in the source ("
                    + languages.all().stream()
                            .filter(language -> !language.isOptional() || language.isInstalled())
                            .map(language -> "." + language.extensions().get(0))
                            .collect(joining(", "))
                    + "), a jar, or a zip of them."
                    + bundle.notes().stream().map(note -> " " + note).collect(joining()));
        }
    }

    /** The compiled ones if there are any, else all. */
    List<Language> first() {
        List<Language> compiled =
                all.stream().filter(language -> language.entry().isEmpty()).toList();
        return compiled.isEmpty() ? all : compiled;
    }

    List<Language> scriptsBesideThem() {
        return all.stream().filter(language -> !first().contains(language)).toList();
    }

    void refusePython2(Language language) throws Rejected {
        Collection<ByteSource> scripts = bundle.where(language::isSource).values();
        if (!scripts.isEmpty()
                && scripts.stream().allMatch(script -> Contents.text(script, 80).matches("(?s)#![^\\n]*python2.*"))) {
            throw new Rejected(bundle.name() + " is Python 2, which is not supported. Hand in Python 3.");
        }
    }

    /** What was left out, if it is judged in this language. */
    List<String> notesFor(Language chosen) {
        return Stream.concat(
                        all.stream()
                                .filter(other -> !other.id().equals(chosen.id()))
                                .map(other -> requireNonNull(files.get(other.id()))),
                        Stream.of(passedOver).filter(names -> !names.isEmpty()))
                .map(names -> "Judged as " + chosen.name() + ", without " + Excerpt.names(names) + ".")
                .toList();
    }

    /** For the teacher, if the program that is judged reads no input. */
    List<String> flags() {
        return passedOver.isEmpty()
                ? List.of()
                : List.of("What was judged reads no input, so the real program may be " + Excerpt.names(passedOver)
                        + ". To judge that, remove the files in other languages.");
    }
}
