package gavel.internal.languages.cfamily.unit;

import com.google.common.base.CharMatcher;
import gavel.internal.language.Token;
import gavel.internal.languages.cfamily.CSource;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** C or C++ in which a search finds only code. */
final class PlainCode {
    private static final Pattern BODY = Pattern.compile("\\)[\\s\\w]*+(->[^;{]*+|:[^;{]*+)?\\{");

    private PlainCode() {}

    /** Comments and strings become spaces, so each place stays where it was. */
    static String of(String text) {
        return without(text, token -> !token.isCode());
    }

    static String withoutComments(String text) {
        return without(text, token -> token.kind() == Token.Kind.COMMENT);
    }

    private static String without(String text, Predicate<Token> unwanted) {
        char[] code = text.toCharArray();
        CSource.scan(text, token -> {
            for (int i = token.start(); unwanted.test(token) && i < token.end(); i++) {
                code[i] = code[i] == '\n' ? '\n' : ' ';
            }
        });
        return new String(code);
    }

    /** Whether it has no function with a body. */
    static boolean onlyDeclares(String text) {
        return !BODY.matcher(of(text)).find();
    }

    static int lineAt(String text, int offset) {
        return 1 + CharMatcher.is('\n').countIn(text.subSequence(0, offset));
    }
}
