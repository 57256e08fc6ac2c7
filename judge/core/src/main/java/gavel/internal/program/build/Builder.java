package gavel.internal.program.build;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import gavel.internal.base.cache.Cache;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.FileNames;
import gavel.internal.base.unit.Size;
import gavel.internal.program.InsideJar;
import gavel.internal.sandbox.Sandbox;
import gavel.internal.submission.Bundle;
import gavel.internal.submission.Rejected;
import gavel.internal.submission.language.Language;
import gavel.internal.submission.language.Languages;
import gavel.internal.submission.language.Toolchains;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Builds programs in any language. What it has built once, it takes from the cache. */
public final class Builder {
    private final Languages languages;
    private final JavaBuilder java;
    private final CommandBuilder others;
    private final ScriptBuilder scripts;

    public Builder(
            Cache cache,
            Sandbox sandbox,
            Toolchains toolchains,
            InsideJar inside,
            CompileLimits limits,
            JavaCompilers compilers) {
        languages = toolchains.languages();
        java = new JavaBuilder(cache, toolchains.jdks(), inside, compilers);
        scripts = new ScriptBuilder(cache, sandbox, toolchains.jdks());
        others = new CommandBuilder(cache, sandbox, limits);
    }

    public Built build(Bundle bundle, Role role) throws Rejected {
        List<String> notes = new ArrayList<>(bundle.notes());
        if (role == Role.HELPER && ScriptBuilder.isScripted(bundle)) {
            return new Built(scripts.build(bundle), notes);
        }
        Language language = languageOf(bundle, notes);
        if (role.kitInterface().isPresent() && !language.isJava()) {
            throw new Rejected(bundle.name() + " must be Java that implements "
                    + role.kitInterface().get().getName() + ".");
        }
        return new Built(
                language.isJava() ? java.build(bundle, language, role, notes) : others.build(bundle, language, notes),
                notes);
    }

    /** The size of the source files, without a byte-order mark or the carriage returns that an editor added. */
    public Size sourceSize(Bundle bundle) {
        Map<String, byte[]> sources = JavaProject.sourcesOf(bundle, new ArrayList<>());
        if (sources.isEmpty()) {
            sources = Sources.clean(
                    bundle.where(path -> languages
                            .of(path)
                            .filter(language -> !language.isJava())
                            .isPresent()),
                    new ArrayList<>());
        }
        return new Size(
                sources.values().stream().mapToLong(source -> source.length).sum());
    }

    /** Scripts beside compiled code are taken for helpers. Any other mix has no single reading. */
    public Language languageOf(Bundle bundle, List<String> notes) throws Rejected {
        Map<Language, List<String>> found = new HashMap<>();
        for (String path : bundle.files().keySet()) {
            languages
                    .of(path)
                    .ifPresent(language -> found.computeIfAbsent(language, any -> new ArrayList<>())
                            .add(FileNames.last(path)));
        }
        if (found.isEmpty()) {
            List<String> names =
                    bundle.files().keySet().stream().map(FileNames::last).toList();
            throw new Rejected("There is no program in " + bundle.name()
                    + (names.isEmpty()
                            ? ": it holds no file"
                            : names.equals(List.of(bundle.name())) ? "" : ", only " + Excerpt.names(names))
                    + "."
                    + " Hand in the source ("
                    + languages.all().stream()
                            .map(language -> "." + language.extensions().get(0))
                            .collect(joining(", "))
                    + "), a jar, or a zip of them."
                    + bundle.notes().stream().map(note -> " " + note).collect(joining()));
        }
        List<Language> all = languages.all().stream().filter(found::containsKey).toList();
        List<Language> compiled =
                all.stream().filter(language -> language.entry().isEmpty()).toList();
        List<Language> candidates = compiled.isEmpty() ? all : compiled;
        if (candidates.size() > 1) {
            throw new Rejected(bundle.name() + " holds programs in "
                    + candidates.stream().map(Language::name).collect(joining(" and "))
                    + ". Hand in only the one to be judged.");
        }
        Language chosen = candidates.get(0);
        for (byte[] script : bundle.where(chosen::isSource).values()) {
            if (new String(script, 0, Math.min(script.length, 80), ISO_8859_1).matches("(?s)#![^\\n]*python2.*")) {
                throw new Rejected(bundle.name() + " is Python 2, which is not supported. Hand in Python 3.");
            }
        }
        for (Language other : all) {
            if (!other.id().equals(chosen.id())) {
                notes.add("Judged as " + chosen.name() + ", without " + Excerpt.names(requireNonNull(found.get(other)))
                        + ".");
            }
        }
        return chosen;
    }
}
