package gavel.internal.base.text;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** The words and file names in some texts. Asking for many names then costs no more than reading the texts once. */
public final class Mentions {
    private static final int LONGEST = 255;

    private final Set<String> found = new HashSet<>();

    /** Remembers each word of a text, and each run of words with dots and dashes between them, in lower case. */
    public void add(String text) {
        for (int start = 0, word = 0, i = 0; i <= text.length(); i++) {
            char c = i < text.length() ? text.charAt(i) : ' ';
            if (Character.isLetterOrDigit(c) || c == '_') {
                continue;
            }
            keep(text, word, i);
            word = i + 1;
            if (c != '.' && c != '-') {
                keep(text, start, i);
                start = i + 1;
            }
        }
    }

    private void keep(String text, int start, int end) {
        if (start < end && end - start <= LONGEST && !isNumber(text, start, end)) {
            found.add(text.substring(start, end).toLowerCase(Locale.ROOT));
        }
    }

    /** Numbers are not remembered: a table of them would fill the set for nothing. */
    private static boolean isNumber(String text, int start, int end) {
        for (int i = start; i < end; i++) {
            if (Character.isLetter(text.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    /** Whether some text had this name, in any letter case. */
    public boolean has(String name) {
        return found.contains(name.toLowerCase(Locale.ROOT));
    }

    public Set<String> all() {
        return found;
    }
}
