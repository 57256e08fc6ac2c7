package gavel.internal.language;

import gavel.internal.base.text.Excerpt;
import gavel.internal.languages.jvm.runtime.Jdks;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What this machine can build and run programs with. */
public record Toolchains(Languages languages, Jdks jdks) {
    private static final Pattern JAVA_RELEASE = Pattern.compile("java(?:1\\.(?=8))?([89]|[1-9]\\d)");

    /** One that pins nothing. */
    public static final class UnknownWord extends IllegalArgumentException {
        private static final long serialVersionUID = 1;

        private final String word;

        private UnknownWord(String word) {
            super(
                    "\"" + Excerpt.line(word, 40)
                            + "\" is nothing that can be used. Name a variant such as pypy, a standard such as c99 or c++17, or a release of Java from java8 on.");
            this.word = word;
        }

        public String word() {
            return word;
        }
    }

    /**
     * With these pinned, as {@code use} in a gavel.yaml has them. Of two for one language the later counts, and a language's own id
     * takes a pin back. Throws {@link UnknownWord}.
     */
    public Toolchains using(List<String> words) {
        Map<String, Language> choices = languages.choices();
        List<Language> chosen = new ArrayList<>();
        int release = 0;
        for (String word : words) {
            Matcher java = JAVA_RELEASE.matcher(word);
            if (java.matches() || word.equals(Language.JAVA)) {
                release = java.matches() ? Integer.parseInt(java.group(1)) : 0;
            } else if (choices.containsKey(word)) {
                chosen.add(choices.get(word));
            } else {
                throw new UnknownWord(word);
            }
        }
        return new Toolchains(languages.with(chosen), new Jdks(jdks.all(), release));
    }
}
