package gavel.internal.grade.similar;

import gavel.internal.language.Syntax;
import gavel.internal.language.Token;
import java.util.List;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/**
 * What is compared of a program, as numbers. Each holds a hash, into which its {@link Syntax} goes, and its {@link Kind}, and leaves the lowest
 * {@link #FREE_BITS} empty.
 */
@SuppressWarnings("EnumOrdinal") // The numbers never outlive the process.
final class Features {
    static final int FREE_BITS = 16;
    static final int LONG_RUN = 3;

    private static final int SHORT_RUN = 2;
    private static final int KIND_BITS = 3;

    /** A feature's second occurrence is a feature of its own, and so on up to this one. A table of data then cannot outweigh the code. */
    private static final int MOST_REPEATS = 8;

    /** One that looks like a member or a type is often a library's. */
    private static final Pattern OWN_NAME = Pattern.compile("(?!\\.|\\p{Lu}\\p{Ll}).{5,}");

    /** The weights of the code's kinds were chosen on the first three tasks of IR-Plag. */
    enum Kind {
        /** Two or three tokens in a row within a statement. */
        RUN(1, false),
        STATEMENT(1, false),
        STRING(2, false),
        RARE_LITERAL(3, true),
        RARE_COMMENT(4, true),
        RARE_NAME(1, true),
        WRONG_OUTPUT(20, true);

        private static final List<Kind> ALL = List.of(values());

        final int weight;

        /** A clue counts only if it is rare and shared. So changing it hides nothing of the code. */
        final boolean clue;

        Kind(int weight, boolean clue) {
            this.weight = weight;
            this.clue = clue;
        }

        static Kind of(long feature) {
            return ALL.get((int) (feature >>> FREE_BITS) & ((1 << KIND_BITS) - 1));
        }
    }

    private final LongStream.Builder all = LongStream.builder();

    private Features() {}

    /** Sorted, and each once. {@code wrongOutput} is empty if the program printed none, or was not run. */
    static long[] of(List<ParsedFile> files, String wrongOutput) {
        Features features = new Features();
        for (ParsedFile file : files) {
            file.statements().forEach(statement -> features.add(file.syntax(), statement));
            file.comments().forEach(comment -> clue(file.syntax(), comment).ifPresent(features.all));
        }
        if (!wrongOutput.isEmpty() && !files.isEmpty()) {
            features.all.add(wrongOutput(files.get(0).syntax(), wrongOutput));
        }
        return numbered(features.all.build().sorted().toArray());
    }

    private void add(Syntax syntax, CodeStatement statement) {
        all.add(statement(syntax, statement));
        for (int length = SHORT_RUN; length <= LONG_RUN; length++) {
            for (int i = 0; i < statement.runs(length); i++) {
                all.add(run(syntax, statement, i, length));
            }
        }
        for (Token token : statement.tokens()) {
            if (token.kind() == Token.Kind.TEXT) {
                all.add(feature(syntax, Kind.STRING, token.text().hashCode()));
            }
            clue(syntax, token).ifPresent(all);
        }
    }

    static long statement(Syntax syntax, CodeStatement statement) {
        return feature(syntax, Kind.STATEMENT, statement.shape());
    }

    static long run(Syntax syntax, CodeStatement statement, int index, int length) {
        return feature(syntax, Kind.RUN, statement.run(index, length));
    }

    static long wrongOutput(Syntax syntax, String wrongOutput) {
        return feature(syntax, Kind.WRONG_OUTPUT, wrongOutput.hashCode());
    }

    /** What is very short, two students choose by chance. */
    static OptionalLong clue(Syntax syntax, Token token) {
        String text = token.text();
        Kind kind = switch (token.kind()) {
            case NUMBER -> text.length() >= 3 ? Kind.RARE_LITERAL : null;
            case TEXT -> text.length() >= 8 ? Kind.RARE_LITERAL : null;
            case NAME -> OWN_NAME.matcher(text).matches() ? Kind.RARE_NAME : null;
            case COMMENT -> text.length() >= 12 && text.contains(" ") ? Kind.RARE_COMMENT : null;
            case FIXED -> null;
        };
        return kind == null ? OptionalLong.empty() : OptionalLong.of(feature(syntax, kind, text.hashCode()));
    }

    private static long[] numbered(long[] sorted) {
        LongStream.Builder distinct = LongStream.builder();
        for (int i = 0, repeat = 0; i < sorted.length; i++) {
            repeat = i > 0 && sorted[i] == sorted[i - 1] ? repeat + 1 : 0;
            if (repeat < (Kind.of(sorted[i]).clue ? 1 : MOST_REPEATS)) {
                distinct.add(sorted[i] ^ ((long) repeat << (FREE_BITS + KIND_BITS)));
            }
        }
        return distinct.build().sorted().toArray();
    }

    private static long feature(Syntax syntax, Kind kind, long hash) {
        return ((mix(mix(hash, 1), syntax.hashCode()) << KIND_BITS) | kind.ordinal()) << FREE_BITS;
    }

    static long mix(long hash, long value) {
        long mixed = (hash + value + 1) * 0x9E3779B97F4A7C15L;
        mixed = (mixed ^ (mixed >>> 32)) * 0xD6E8FEB86659FD93L;
        return mixed ^ (mixed >>> 29);
    }
}
