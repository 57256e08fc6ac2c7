package gavel.internal.problem.statement;

import static java.util.stream.Collectors.toSet;

import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells what only looks like a tag, as in {@code List<String>} or {@code <name>}, from a statement's markup. */
final class FalseTags {
    /** Matches what may be a false tag. One with an equals sign has attributes, and so was meant as markup. */
    private static final Pattern TAG = Pattern.compile("<(/?)([A-Za-z][A-Za-z0-9]*+)([^<>=\\n]{0,100}+)>");

    private static final Pattern END = Pattern.compile("</([A-Za-z][A-Za-z0-9]*+)\\s*+>");

    private static final Pattern MARKUP = Pattern.compile(
            "a|abbr|b|big|blockquote|caption|center|cite|code|del|details|div|dl|em|figcaption|figure|font|h[1-6]|i|ins|kbd|mark"
                    + "|ol|pre|q|s|samp|script|section|small|span|strike|strong|style|sub|summary|sup|table|tt|u|ul|var");
    private static final Pattern NEEDS_NO_END = Pattern.compile("br|hr|wbr|p|li|dt|dd|td|th|tr|tbody|thead|tfoot");
    private static final Pattern PAGE = Pattern.compile("html|head|body");

    private final Set<String> ended;
    private final boolean wholePage;

    /** With {@code wholePage} the statement is an HTML file, in which any tag that has an end tag counts as markup. */
    FalseTags(String statement, boolean wholePage) {
        ended = END.matcher(statement).results().map(found -> found.group(1)).collect(toSet());
        this.wholePage = wholePage;
    }

    private boolean isFalse(MatchResult tag) {
        String written = tag.group(2);
        String name = written.toLowerCase(Locale.ROOT);
        if (wholePage) {
            return !ended.contains(name)
                    && !ended.contains(name.toUpperCase(Locale.ROOT))
                    && !ended.contains(written)
                    && !tag.group(3).matches("[:-].*")
                    && !NEEDS_NO_END.matcher(name).matches()
                    && !PAGE.matcher(name).matches();
        }
        // A type parameter is one capital letter.
        boolean known = ended.contains(written)
                ? MARKUP.matcher(name).matches() || NEEDS_NO_END.matcher(name).matches()
                : NEEDS_NO_END.matcher(name).matches() && !written.equals("P");
        return !known || !tag.group(3).matches("\\s*(open\\s*)?/?");
    }

    /** Whether this HTML begins with a false tag. */
    boolean opens(String html) {
        Matcher tag = TAG.matcher(html.stripLeading());
        return tag.lookingAt() && isFalse(tag);
    }

    /** Returns the HTML with each false tag escaped, so that it shows as text. */
    String escaped(String html) {
        return TAG.matcher(html)
                .replaceAll(tag -> Matcher.quoteReplacement(
                        isFalse(tag) ? "&lt;" + tag.group().substring(1) : tag.group()));
    }
}
