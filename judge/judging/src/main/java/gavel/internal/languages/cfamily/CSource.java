package gavel.internal.languages.cfamily;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What one pass over a C or C++ file shows, outside its comments and strings.
 *
 * @param readsInput whether it has one of the words by which a program reads
 */
public record CSource(List<Include> includes, boolean readsInput) {
    private static final int MOST_INCLUDES = 1000;
    private static final Pattern INCLUDE =
            Pattern.compile("#[ \\t]*+include[ \\t]*+(\"[^\"\\n]{1,255}+\"|<[^>\\n]{1,255}+>)");
    private static final Pattern RAW = Pattern.compile("\"([^()\\\\\\s\"]{0,16}+)\\(");
    private static final Pattern CONTINUED = Pattern.compile("(?:\\\\|\\?\\?/)[ \\t\\f\\x0B\\x00]*+\\n");
    private static final Set<String> RAW_PREFIXES = Set.of("R", "LR", "uR", "UR", "u8R");
    private static final Pattern CPP_HEADER = Pattern.compile("\\w++|bits.stdc\\+\\+\\.h");

    /** @param start where the name begins in the text, with its quote or angle bracket */
    record Include(String name, boolean quoted, int start) {
        int end() {
            return start + name.length() + 2;
        }

        /** With the slashes that Windows does not insist on. */
        String path() {
            return name.replace('\\', '/');
        }
    }

    static CSource of(String text, Set<String> readingWords) {
        List<Include> includes = new ArrayList<>();
        Matcher include = INCLUDE.matcher(text);
        Matcher raw = RAW.matcher(text);
        boolean reads = false;
        for (int i = 0; i < text.length(); ) {
            char c = text.charAt(i);
            if (text.startsWith("//", i)) {
                i = after(text, "\n", i);
            } else if (text.startsWith("/*", i)) {
                i = after(text, "*/", i + 2);
            } else if (c == '"' || c == '\'') {
                i = afterQuoted(text, i);
            } else if (c == '#' && include.region(i, text.length()).lookingAt()) {
                if (includes.size() < MOST_INCLUDES) {
                    int start = include.start(1);
                    includes.add(new Include(
                            text.substring(start + 1, include.end() - 1), text.charAt(start) == '"', start));
                }
                i = include.end();
            } else if (isOfWord(c)) {
                int start = i;
                // A quote within a number only groups its digits.
                while (i < text.length()
                        && (isOfWord(text.charAt(i)) || (text.charAt(i) == '\'' && Character.isDigit(c)))) {
                    i++;
                }
                String word = text.substring(start, i);
                reads |= readingWords.contains(word);
                if (RAW_PREFIXES.contains(word) && raw.region(i, text.length()).lookingAt()) {
                    i = after(text, ")" + raw.group(1) + "\"", raw.end());
                }
            } else {
                i++;
            }
        }
        return new CSource(includes, reads || readingWords.isEmpty());
    }

    /** Whether it includes a header that only C++ has. */
    public static boolean looksLikeCpp(String text) {
        return !text.contains("__cplusplus")
                && of(text, Set.of()).includes().stream()
                        .anyMatch(include -> !include.quoted()
                                && CPP_HEADER.matcher(include.name()).matches());
    }

    /** The header that it includes before all else but comments. Empty too if a line is continued before that. */
    static Optional<String> openingInclude(String text) {
        int i = 0;
        while (i < text.length()) {
            if (text.startsWith("//", i)) {
                i = after(text, "\n", i);
            } else if (text.startsWith("/*", i)) {
                i = after(text, "*/", i + 2);
            } else if (" \t\n".indexOf(text.charAt(i)) >= 0) {
                i++;
            } else {
                break;
            }
        }
        Matcher include = INCLUDE.matcher(text).region(i, text.length());
        return include.lookingAt() && !CONTINUED.matcher(text).region(0, i).find()
                ? Optional.of(text.substring(include.start(1) + 1, include.end() - 1))
                : Optional.empty();
    }

    private static boolean isOfWord(char c) {
        return Character.isLetterOrDigit(c) || c == '_';
    }

    private static int after(String text, String end, int from) {
        int found = text.indexOf(end, from);
        return found < 0 ? text.length() : found + end.length();
    }

    private static int afterQuoted(String text, int start) {
        int i = start + 1;
        while (i < text.length() && text.charAt(i) != text.charAt(start) && text.charAt(i) != '\n') {
            i += text.charAt(i) == '\\' ? 2 : 1;
        }
        return i + 1;
    }
}
