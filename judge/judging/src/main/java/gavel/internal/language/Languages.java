package gavel.internal.language;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import com.google.common.collect.Maps;
import gavel.internal.base.text.Excerpt;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The languages in which programs are judged. */
public final class Languages {
    /** A word under {@code use} that pins nothing. */
    public static final class UnknownWord extends IllegalArgumentException {
        private static final long serialVersionUID = 1;
        private final String word;

        private UnknownWord(String word, List<String> examples) {
            super("\"" + Excerpt.line(word, 40)
                    + "\" is nothing that can be used. Name a variant, a standard or a release, such as "
                    + String.join(", ", examples) + ".");
            this.word = word;
        }

        public String word() {
            return word;
        }
    }

    private final Map<String, LanguageFamily> families;
    private final Supplier<LanguagesYaml.Known> known;

    /** The files are read at first use, so that a compiler can start meanwhile. */
    public Languages(List<? extends LanguageFamily> families, Map<String, String> environment) {
        this.families = Maps.uniqueIndex(List.copyOf(families), LanguageFamily::name);
        known = Suppliers.memoize(() -> new LanguagesYaml(this.families).read(environment));
    }

    private Languages(Map<String, LanguageFamily> families, LanguagesYaml.Known fixed) {
        this.families = families;
        known = () -> fixed;
    }

    public Collection<Language> all() {
        return known.get().byId().values();
    }

    public Language get(String id) {
        return requireNonNull(known.get().byId().get(id));
    }

    /** By the word that chooses it, what can take a language's place, as another interpreter can. */
    public Map<String, Language> variants() {
        return known.get().variants();
    }

    /**
     * With these words pinned, as {@code use} in a gavel.yaml has them. Of two for one language the later counts, and a
     * language's own id takes a pin back. Throws {@link UnknownWord}.
     */
    public Languages using(List<String> words) {
        Map<String, Language> byId = new LinkedHashMap<>(known.get().byId());
        words.stream().map(this::chosenBy).forEach(language -> byId.put(language.id(), language));
        return new Languages(families, new LanguagesYaml.Known(byId, variants()));
    }

    private Language chosenBy(String word) {
        return Stream.of(
                        Stream.ofNullable(known.get().byId().get(word)),
                        all().stream().flatMap(language -> familyOf(language).pinned(language, word).stream()),
                        Stream.ofNullable(variants().get(word)))
                .flatMap(choices -> choices)
                .findFirst()
                .orElseThrow(() -> new UnknownWord(
                        word,
                        Stream.concat(
                                        variants().keySet().stream(),
                                        all().stream()
                                                .flatMap(language -> familyOf(language).examplePin(language).stream()))
                                .toList()));
    }

    public LanguageFamily familyOf(Language language) {
        return requireNonNull(families.get(language.family()));
    }

    /** The language of a source file, or of a compiled one. The user's languages come last, and so can take over an extension. */
    public Optional<Language> of(String path) {
        return all().stream().filter(language -> language.isCode(path)).reduce((earlier, later) -> later);
    }

    /** How a file of code, or a header of a compiled language, is cut into tokens; empty if its language names no lexer. */
    public Optional<Syntax> syntaxOf(String path) {
        return of(path).or(() -> all().stream()
                        .filter(language -> language.entry().isEmpty() && language.isOwn(path))
                        .findFirst())
                .flatMap(Language::syntax);
    }

    /** Whether the file is a source in any language, or goes along with one. */
    public boolean isOwnOfAny(String path) {
        return all().stream().anyMatch(language -> language.isOwn(path));
    }

    /** Whether any family takes this source for a program of its own, and so for no helper of another. */
    public boolean isProgramOfItsOwn(String source) {
        return families.values().stream().anyMatch(family -> family.isProgramOfItsOwn(source));
    }

    /** The languages whose files may be part of a program in this one. */
    public List<Language> linkedBy(Language language) {
        return language.words(LanguageKeys.LINKS).stream()
                .map(this::get)
                .filter(other -> other.family().equals(language.family())
                        && !other.family().equals(LanguageFamily.PLAIN))
                .toList();
    }

    /** The language that is tried for a source file if its own fails, as C++ is for {@code sum.C}. */
    public Optional<Language> alsoTrying(String path) {
        String written = path.substring(path.lastIndexOf('.') + 1);
        return all().stream()
                .filter(language -> language.words(LanguageKeys.ALSO_TRIES).contains(written)
                        && of(path).filter(linkedBy(language)::contains).isPresent())
                .findFirst();
    }
}
