package gavel.internal.language;

import java.util.Set;

/**
 * A word or sign of a program, with its place in the file's text.
 *
 * @param text of a literal, without what can be respelled freely, such as its quotes
 * @param line on which it begins, from 1
 * @param firstOnLine whether a line ended since the token before it
 */
public record Token(Kind kind, String text, int start, int end, int line, boolean firstOnLine) {
    public enum Kind {
        /** What a copy cannot rename: a keyword, a sign, or a library's function. */
        FIXED,
        NAME,
        NUMBER,
        TEXT,
        COMMENT
    }

    public boolean is(String fixed) {
        return kind == Kind.FIXED && text.equals(fixed);
    }

    public boolean isAny(Set<String> fixed) {
        return kind == Kind.FIXED && fixed.contains(text);
    }

    /** Whether it is neither a comment nor a string or a character in quotes. */
    public boolean isCode() {
        return kind != Kind.COMMENT && kind != Kind.TEXT;
    }

    public Token as(Kind other, String spelled) {
        return new Token(other, spelled, start, end, line, firstOnLine);
    }
}
