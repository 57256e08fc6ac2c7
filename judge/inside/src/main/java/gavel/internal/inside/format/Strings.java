package gavel.internal.inside.format;

import org.jspecify.annotations.Nullable;

/** Strings that are returned: plain ones, words with spaces between them, and brackets. */
final class Strings {
    /** How often a drawn text has a space where one may stand. */
    private static final double SPACES = 0.2;

    private Strings() {}

    static String plain(ValueSource source, StringKind kind, int min, int max) {
        int length = source.length(kind, min, max);
        StringBuilder string = new StringBuilder();
        while (string.length() < length) {
            string.append(letter(source, kind, null));
        }
        return ended(source, kind, string, max);
    }

    static String text(ValueSource source, String name, int min, int max, String alphabet) {
        String letters = Alphabet.letters(alphabet).replace(" ", "") + " ";
        int space = letters.length() - 1;
        StringKind kind = new StringKind(name, StringKind.nameOfLength(name), letters, true, 1);
        int length = source.length(kind, min, max);
        source.expect(length);
        source.plan(name, planner -> {
            long[] planned = planner.independent(name, length, 0, space - 1L);
            for (int i = 1; i < length - 1; i++) {
                planned[i] = planned[i - 1] != space && planner.rng().chance(SPACES) ? space : planned[i];
            }
            return planned;
        });
        StringBuilder text = new StringBuilder();
        ValueSource.Rule between = new ValueSource.Rule(
                index -> index != space
                        || (!text.isEmpty() && text.length() < length - 1 && text.charAt(text.length() - 1) != ' '),
                "must stand alone between two words");
        while (text.length() < length) {
            text.append(letter(source, kind, between));
        }
        return ended(source, kind, text, max);
    }

    static char letter(ValueSource source, StringKind kind, ValueSource.@Nullable Rule rule) {
        return kind.letters().charAt(source.letter(kind.name(), kind.letters(), rule));
    }

    static String ended(ValueSource source, StringKind kind, StringBuilder string, int max) {
        if (string.length() < max) {
            source.mayRunOn(kind.name(), kind::has);
        }
        return string.toString();
    }
}
