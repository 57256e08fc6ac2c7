package gavel.internal.grade;

import gavel.internal.base.cache.Key;
import gavel.internal.judge.fingerprint.Fingerprint;
import gavel.internal.language.Language;
import gavel.internal.language.Languages;
import gavel.internal.problem.Rules;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a result depends on besides the problem and the submission: Gavel's own code, the toolchains, and the way of running. */
public final class Installation {
    private final Fingerprint fingerprint;
    private final Languages languages;
    private final String settings;

    public Installation(Fingerprint fingerprint, Languages languages, boolean cold, boolean sandboxed) {
        this.fingerprint = fingerprint;
        this.languages = languages;
        settings = Key.of(cold, sandboxed);
    }

    Languages languages() {
        return languages;
    }

    /** For work with these files. Another language's compiler has no part in it. */
    String keyFor(Collection<String> paths) {
        Set<String> present = paths.stream()
                .flatMap(path -> languages.of(path).stream())
                .map(Language::id)
                .collect(Collectors.toCollection(HashSet::new));
        // A language that links another's files is built with it, whichever of the two the endings name.
        for (Language language : languages.all()) {
            List<String> together = Stream.concat(Stream.of(language), languages.linkedBy(language).stream())
                    .map(Language::id)
                    .toList();
            if (!Collections.disjoint(together, present)) {
                present.addAll(together);
            }
        }
        return key(language -> present.contains(language.id()));
    }

    /** For the variants that a problem uses, and its checker if that is a program, which may be in any language. */
    String keyFor(Rules rules) {
        List<Path> checker = rules.checking().sources();
        Key key = new Key()
                .with(key(language -> !checker.isEmpty()
                        && (!language.isOptional()
                                || checker.stream().anyMatch(file -> language.isSource(file.toString())))));
        rules.assignment().use().stream()
                .flatMap(word -> Stream.ofNullable(languages.variants().get(word)))
                .forEach(variant -> key.with(fingerprint.key(variant)));
        return key.done();
    }

    private String key(Predicate<Language> counts) {
        Key key = new Key().with(settings).with(fingerprint.code());
        languages
                .all()
                .forEach(language ->
                        key.with(counts.test(language) ? fingerprint.key(language) : Key.of(language.extensions())));
        return key.done();
    }
}
