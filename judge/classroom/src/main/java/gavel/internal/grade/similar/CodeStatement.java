package gavel.internal.grade.similar;

import gavel.internal.language.Token;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A statement, or the head of a loop, a branch or a function. It is never empty, and has no braces. */
record CodeStatement(List<Token> tokens) {
    /** A longer statement is a table of data, which must not outweigh the code. */
    private static final int MOST_RUNS = 60;

    int line() {
        return tokens.get(0).line();
    }

    /** Equal for two that differ only in their names and their strings. */
    long shape() {
        return hash(0, tokens.size(), false);
    }

    /** The same, but their strings must be equal too. */
    long wording() {
        return hash(0, tokens.size(), true);
    }

    /** How many runs of this length it has. The first begins just before the statement, and the last ends just after it. */
    int runs(int length) {
        return Math.min(MOST_RUNS, tokens.size() + 3 - length);
    }

    long run(int index, int length) {
        return hash(index - 1, index - 1 + length, true);
    }

    /** A name stands for its number among the stretch's names, so {@code a = a + b} is {@code x = x + y} and not {@code x = y + x}. */
    private long hash(int from, int to, boolean strings) {
        long hash = 0;
        Map<String, Integer> names = new HashMap<>();
        for (int i = from; i < to; i++) {
            if (i < 0 || i >= tokens.size()) {
                hash = Features.mix(hash, -1);
                continue;
            }
            Token token = tokens.get(i);
            int value = switch (token.kind()) {
                case NAME -> names.computeIfAbsent(token.text(), any -> names.size());
                case TEXT -> strings ? token.text().hashCode() : 0;
                case FIXED, NUMBER, COMMENT -> token.text().hashCode();
            };
            hash = Features.mix(hash, ((long) token.kind().name().hashCode() << 32) + value);
        }
        return hash;
    }
}
