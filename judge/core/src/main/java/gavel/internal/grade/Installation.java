package gavel.internal.grade;

import gavel.internal.base.cache.Key;
import gavel.internal.program.fingerprint.Fingerprint;
import gavel.internal.submission.language.Language;
import gavel.internal.submission.language.Languages;
import java.util.Collection;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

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
                .collect(Collectors.toSet());
        // C is built with C++, and the other way round, where a program has both.
        boolean anyNative =
                languages.all().stream().anyMatch(language -> language.isNative() && present.contains(language.id()));
        return key(language -> present.contains(language.id()) || (anyNative && language.isNative()));
    }

    /** For a problem whose checker is a program, which may be in any language. */
    String keyForAll() {
        return key(language -> true);
    }

    private String key(Predicate<Language> counts) {
        Key key = new Key().with(settings).with(Fingerprint.code());
        languages
                .all()
                .forEach(language ->
                        key.with(counts.test(language) ? fingerprint.key(language) : Key.of(language.extensions())));
        return key.done();
    }
}
