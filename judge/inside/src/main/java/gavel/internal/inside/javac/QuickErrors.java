package gavel.internal.inside.javac;

import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.util.TreePath;
import java.util.Collection;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;

/**
 * Finds a test's errors without AssertJ. An argument that is in error fits each of the hundred forms of {@code assertThat}, and
 * the compiler takes half a second over comparing them, for each call. So a first look is taken with that name misspelt.
 */
final class QuickErrors {
    private static final Pattern CALL = Pattern.compile("\\b(assertTha|assumeTha)t(?=\\s*+\\()");
    private static final Pattern MISSPELT = Pattern.compile("(assertTha|assumeTha)\\$");

    private QuickErrors() {}

    static boolean isNeededFor(Collection<String> sources) {
        return sources.stream().anyMatch(source -> source.contains("org.assertj"));
    }

    /** The result has the same length as the source, so that positions hold for both. */
    static String of(String source) {
        return CALL.matcher(source).replaceAll("$1\\$");
    }

    /** Whether the source itself has this error too. A lambda's types may have come from AssertJ. */
    static boolean isReal(Diagnostic<?> error, TreePath at) {
        if (MISSPELT.matcher(Mismatch.missingName(error, at).orElse("")).matches()) {
            return false;
        }
        for (TreePath path = at; path.getParentPath() != null; path = path.getParentPath()) {
            boolean lambda =
                    path.getLeaf() instanceof LambdaExpressionTree || path.getLeaf() instanceof MemberReferenceTree;
            if (lambda
                    && path.getParentPath().getLeaf() instanceof MethodInvocationTree call
                    && MISSPELT.matcher(call.getMethodSelect().toString()).find()) {
                return false;
            }
        }
        return error.getCode().matches(".*(cant\\.resolve|doesnt\\.exist|cant\\.apply|access|non-static).*");
    }
}
