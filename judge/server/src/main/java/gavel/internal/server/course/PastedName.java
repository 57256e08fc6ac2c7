package gavel.internal.server.course;

import gavel.internal.language.Language;
import gavel.internal.language.LanguageKeys;
import gavel.internal.language.Languages;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;

/** Names a source that was typed or pasted without a name, so that messages speak of a file that its author knows. */
public final class PastedName {
    private static final Pattern COMMENT_OR_TEXT =
            Pattern.compile("//[^\\n]*+|/\\*[^*]*+(?:\\*(?!/)[^*]*+){0,1000}+\\*/|\"[^\"\\n]*+\"");

    private PastedName() {}

    /** {@code chosen} is a language's id, or empty to tell it from the source. */
    public static String of(String source, String chosen, List<Language> allowed, Languages languages) {
        String code = COMMENT_OR_TEXT.matcher(source).replaceAll(" ");
        String id = !chosen.isEmpty()
                ? chosen
                : allowed.size() == 1
                        ? allowed.get(0).id()
                        : languages.all().stream()
                                .filter(known -> !known.text(LanguageKeys.SIGN).isEmpty()
                                        && Pattern.compile(known.text(LanguageKeys.SIGN))
                                                .matcher(code)
                                                .find())
                                .max(Comparator.comparingInt(
                                        known -> Integer.parseInt("0" + known.text(LanguageKeys.SIGN_STRENGTH))))
                                .map(Language::id)
                                .orElse("");
        Language language = allowed.stream()
                .filter(known -> known.id().equals(id))
                .findFirst()
                .orElseThrow(() -> Refusal.Kind.MALFORMED.because(
                        "Choose the language of your code, or give its file a name such as Main.java."));
        return languages.familyOf(language).fileName(source, language);
    }
}
