package gavel.internal.inside.format;

import org.jspecify.annotations.Nullable;

/** Strings that are returned: plain ones, words with spaces between them, and brackets. */
final class Strings {
    /** How often a drawn text has a space where one may stand. */
    private static final double SPACES = 0.2;

    private Strings() {}

    static String plain(Source source, Spelling spelling, int min, int max) {
        int length = source.length(spelling, min, max);
        StringBuilder string = new StringBuilder();
        while (string.length() < length) {
            string.append(letter(source, spelling, null));
        }
        return ended(source, spelling, string, max);
    }

    static String text(Source source, String name, int min, int max, String alphabet) {
        String letters = Alphabet.letters(alphabet).replace(" ", "") + " ";
        int space = letters.length() - 1;
        Spelling spelling = new Spelling(name, Spelling.nameOfLength(name), letters, true, 1);
        int length = source.length(spelling, min, max);
        source.expect(length);
        source.plan(name, planner -> {
            long[] planned = planner.independent(name, length, 0, space - 1L);
            for (int i = 1; i < length - 1; i++) {
                planned[i] = planned[i - 1] != space && planner.rng().chance(SPACES) ? space : planned[i];
            }
            return planned;
        });
        StringBuilder text = new StringBuilder();
        Source.Rule between = new Source.Rule(
                index -> index != space
                        || (!text.isEmpty() && text.length() < length - 1 && text.charAt(text.length() - 1) != ' '),
                "must stand alone between two words");
        while (text.length() < length) {
            text.append(letter(source, spelling, between));
        }
        return ended(source, spelling, text, max);
    }

    static char letter(Source source, Spelling spelling, Source.@Nullable Rule rule) {
        return spelling.letters().charAt(source.letter(spelling.name(), spelling.letters(), rule));
    }

    static String ended(Source source, Spelling spelling, StringBuilder string, int max) {
        if (string.length() < max) {
            source.mayRunOn(spelling.name(), spelling::has);
        }
        return string.toString();
    }
}
