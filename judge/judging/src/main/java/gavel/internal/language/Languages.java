package gavel.internal.language;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import com.google.common.base.Suppliers;
import com.google.common.collect.Maps;
import gavel.internal.base.text.FileNames;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** The languages in which programs are judged. */
public final class Languages {
    /** What a build tool brings into a project in any language. */
    private static final Pattern WRAPPER = Pattern.compile("(gradle|maven)-wrapper\\.jar/");

    private final Supplier<LanguagesYaml.Known> known;

    /** The user's file is {@code $GAVEL_LANGUAGES}, else {@code gavel/languages.yaml} in the XDG configuration folder. The files are read at first use, so that a compiler can start meanwhile. */
    public Languages(Map<String, String> environment) {
        known = Suppliers.memoize(() -> LanguagesYaml.read(environment));
    }

    private Languages(Map<String, Language> byId, Map<String, Language> variants) {
        LanguagesYaml.Known fixed = new LanguagesYaml.Known(byId, variants);
        known = () -> fixed;
    }

    /** By the word that chooses it, what can take a language's place, as PyPy can. */
    public Map<String, Language> variants() {
        return known.get().variants();
    }

    /** By the word that pins it, each language as it is, in each of its standards, and as each variant. */
    Map<String, Language> choices() {
        Map<String, Language> choices = new LinkedHashMap<>(variants());
        all().forEach(language ->
                language.setup().standards().forEach(word -> choices.put(word, language.inStandard(word))));
        choices.putAll(known.get().byId());
        return choices;
    }

    /** Each in the place of the one with its id. */
    Languages with(List<Language> chosen) {
        Map<String, Language> byId = new LinkedHashMap<>(known.get().byId());
        chosen.forEach(language -> byId.put(language.id(), language));
        return new Languages(byId, variants());
    }

    /** Those that count in a submission with these files. An optional language's do not, beside a program in any other. */
    public Languages among(Collection<String> paths) {
        Set<String> kotlin = paths.stream()
                .filter(path -> FileNames.extension(path).equals("kt"))
                .map(path -> FileNames.stem(path) + "Kt.class")
                .collect(toSet());
        // Loose classes that an IDE made of Kotlin sources cannot run without those being built again.
        boolean built =
                paths.stream().anyMatch(path -> !path.contains(".jar/") && kotlin.contains(FileNames.last(path)));
        Predicate<String> counts = path -> !FileNames.extension(path).equals("class")
                || !(built || WRAPPER.matcher(path).find());
        if (paths.stream()
                .filter(counts)
                .flatMap(path -> of(path).stream())
                .anyMatch(language -> !language.isOptional())) {
            return usual();
        }
        return paths.stream().flatMap(path -> of(path).stream()).anyMatch(Language::isOptional)
                ? only(Language::isOptional)
                : this;
    }

    /** Those that are not optional. */
    public Languages usual() {
        return only(language -> !language.isOptional());
    }

    private Languages only(Predicate<Language> test) {
        return new Languages(Maps.filterValues(known.get().byId(), test::test), variants());
    }

    public Collection<Language> all() {
        return known.get().byId().values();
    }

    public Language get(String id) {
        return requireNonNull(known.get().byId().get(id));
    }

    /** Those whose files may be part of a program in this one. */
    public List<Language> linkedBy(Language language) {
        return language.building().links().stream()
                .map(this::get)
                .filter(other -> language.isNative() && other.isNative())
                .toList();
    }

    /** The language that is tried for a source file if its own fails, as C++ is for {@code sum.C}. */
    public Optional<Language> alsoTrying(String path) {
        String written = path.substring(path.lastIndexOf('.') + 1);
        return all().stream()
                .filter(language -> language.building().alsoTries().contains(written)
                        && of(path).filter(linkedBy(language)::contains).isPresent())
                .findFirst();
    }

    /** The language of a source file. The user's languages come last, and so can take over an extension. */
    public Optional<Language> of(String path) {
        String source = FileNames.extension(path).equals("class") ? "Class.java" : path;
        return all().stream().filter(language -> language.isSource(source)).reduce((earlier, later) -> later);
    }
}
