package gavel.internal.language;

import java.net.URL;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a family of languages knows without building anything: its keys in {@code languages.yaml}, its pins and its file names. */
public interface LanguageFamily {
    /** The family of a language that names none, or that does not fit the one it names. */
    String PLAIN = "none";

    /** The word by which a language joins it, under the key {@code family}. */
    String name();

    /** Its built-in languages: the {@code languages.yaml} in its own package, if there is one. */
    default Optional<URL> builtIn() {
        return Optional.ofNullable(getClass().getResource("languages.yaml"));
    }

    /** The keys that it reads, besides {@link LanguageKeys}. */
    default List<LanguageKey> keys() {
        return List.of();
    }

    /** Whether it can build this language, which names it. A user may have replaced the commands. */
    default boolean fits(Language language) {
        return true;
    }

    /** What is wrong with a definition, as a sentence for the user. */
    default Optional<String> faultOf(Language language) {
        return language.extensions().isEmpty() || language.run().isEmpty()
                ? Optional.of("\"" + language.id()
                        + "\" needs \"extensions\" and \"run\", as in \"extensions: [pl]\" and \"run: perl {main}\".")
                : Optional.empty();
    }

    /** The language as this word under a problem's {@code use} pins it; empty if the word is not for this language. */
    default Optional<Language> pinned(Language language, String word) {
        if (!language.words(LanguageKeys.STANDARDS).contains(word)) {
            return Optional.empty();
        }
        Stream<String> others = language.compile().stream().filter(flag -> !flag.startsWith("-std="));
        return Optional.of(language.with(LanguageKeys.NAME, List.of(language.name() + " (" + word + ")"))
                .with(
                        LanguageKeys.COMPILE,
                        Stream.concat(others, Stream.of("-std=" + word)).toList()));
    }

    /** The name for a source that was pasted without one. */
    default String fileName(String source, Language language) {
        return "main." + language.extensions().get(0);
    }

    /** Whether the source has a main function that keeps it from being a helper of another problem's program. */
    default boolean isProgramOfItsOwn(String source) {
        return false;
    }

    /** A word that {@link #pinned} takes, as an example for messages. */
    default Optional<String> examplePin(Language language) {
        return language.words(LanguageKeys.STANDARDS).stream().skip(2).findFirst();
    }
}
