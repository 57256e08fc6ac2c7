package gavel.internal.problem;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Utf8;
import gavel.internal.base.file.Contents;
import gavel.internal.language.Language;
import gavel.internal.submission.Bundle;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What only a package can ask for.
 *
 * @param scoring decides the points in place of the datasets
 * @param groups by dataset, its group's path in that tree
 * @param timing why the datasets' time limits do not hold yet; null if they do
 * @param included the folder of files that go into every submission, by language
 * @param languages the package's codes of the languages that it allows; empty for all
 * @param constants by the text that they replace, such as <code>{{n}}</code>
 * @param displays by sample, how it is to be shown; also for samples that are only shown and never run
 * @param warnings what the reader left out or chose
 */
public record PackageRules(
        @Nullable Group scoring,
        Map<String, String> groups,
        @Nullable Timing timing,
        @Nullable Path included,
        List<String> languages,
        Map<String, String> constants,
        Map<String, SampleDisplay> displays,
        List<String> warnings) {
    static final PackageRules NONE =
            new PackageRules(null, Map.of(), null, null, List.of(), Map.of(), Map.of(), List.of());

    /** For a problem that is no package, and shows its samples as one does. */
    static PackageRules showing(Map<String, SampleDisplay> displays) {
        return new PackageRules(null, Map.of(), null, null, List.of(), Map.of(), displays, List.of());
    }

    public boolean fromPackage() {
        return !groups.isEmpty();
    }

    PackageRules keeping(boolean ownScoring, boolean ownTiming) {
        return new PackageRules(
                ownScoring ? scoring : null,
                groups,
                ownTiming ? timing : null,
                included,
                languages,
                constants,
                displays,
                warnings);
    }

    /** Only what a result depends on, once the time limit is known. */
    public PackageRules forJudging() {
        return new PackageRules(scoring, groups, null, included, languages, constants, Map.of(), List.of());
    }

    /** The package format's code for one of Gavel's languages. */
    public static String codeOf(Language language) {
        return language.id().equals("python") ? "python3" : language.id();
    }

    public static String withConstants(String text, Map<String, String> constants) {
        return Pattern.compile("\\{\\{[\\w.]+}}")
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(constants.getOrDefault(found.group(), found.group())));
    }

    public Bundle withConstants(Bundle bundle) {
        Map<String, byte[]> changed = new HashMap<>();
        if (!constants.isEmpty()) {
            bundle.files().forEach((path, content) -> {
                byte[] bytes = Contents.read(content);
                if (Utf8.isWellFormed(bytes)) {
                    changed.put(
                            path,
                            withConstants(new String(bytes, UTF_8), constants).getBytes(UTF_8));
                }
            });
        }
        return bundle.with(Contents.wrap(changed));
    }
}
