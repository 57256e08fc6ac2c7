package gavel.internal.base.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;

/** Help with a mistyped name. */
public final class Spelling {
    private Spelling() {}

    /** A sentence that suggests the nearest known name, or else lists them all. */
    public static String hint(String typed, Collection<String> known) {
        String word = typed.substring(0, Math.min(typed.length(), 60)).toLowerCase(Locale.ROOT);
        return known.stream()
                .filter(name -> distance(word, name.toLowerCase(Locale.ROOT)) <= Math.max(1, name.length() / 3)
                        || word.startsWith(name.toLowerCase(Locale.ROOT)))
                .min(Comparator.comparingInt(name -> distance(word, name.toLowerCase(Locale.ROOT))))
                .map(name -> "Did you mean \"" + name + "\"?")
                .orElse(known.isEmpty() ? "There are none." : "Use one of: " + String.join(", ", known) + ".");
    }

    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
