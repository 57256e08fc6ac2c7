package gavel.internal.inside.javac;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The least that must go from a test's source because of one error, and what takes its place.
 *
 * @param own the tree that is at fault, which may end before the cut does
 * @param filling with {@link #GAP} where the gap is to be thrown
 * @param names what it declares, and other code may now miss
 */
record Cut(TreePath own, int start, int end, String filling, List<String> names) {
    static final String GAP = "\0";

    /** Finds cuts in one source. */
    record Finder(CompilationUnitTree unit, SourcePositions positions) {
        int start(Tree tree) {
            return (int) positions.getStartPosition(unit, tree);
        }

        int end(Tree tree) {
            return (int) positions.getEndPosition(unit, tree);
        }

        /** The innermost tree at a position. */
        TreePath at(long position) {
            TreePath[] found = {new TreePath(unit)};
            new TreePathScanner<Boolean, Long>() {
                @Override
                public Boolean scan(@Nullable Tree tree, Long wanted) {
                    if (tree != null && start(tree) <= wanted && wanted < end(tree)) {
                        found[0] = new TreePath(getCurrentPath(), tree);
                        super.scan(tree, wanted);
                    }
                    return true;
                }
            }.scan(new TreePath(unit), position);
            return found[0];
        }

        /** Empty if the error lies outside all classes and imports. */
        List<Cut> around(TreePath error) {
            Tree below = error.getLeaf();
            for (TreePath path = error;
                    path.getParentPath() != null;
                    below = path.getLeaf(), path = path.getParentPath()) {
                Tree tree = path.getLeaf();
                Tree parent = path.getParentPath().getLeaf();
                if (tree instanceof ImportTree named) {
                    return List.of(whole(
                            path, "", List.of(named.getQualifiedIdentifier().toString())));
                } else if (parent instanceof BlockTree block) {
                    boolean initializer = path.getParentPath().getParentPath().getLeaf() instanceof ClassTree;
                    return List.of(new Cut(
                            path, start(tree), end(block) - 1, initializer ? "if (true) " + GAP : GAP, List.of()));
                } else if (parent instanceof LambdaExpressionTree lambda
                        && lambda.getBody().equals(tree)
                        && !(tree instanceof BlockTree)) {
                    return List.of(whole(path, "{" + GAP + "}", List.of()));
                } else if (parent instanceof CompilationUnitTree) {
                    return tree instanceof ClassTree type
                            ? List.of(
                                    whole(path, "", List.of(type.getSimpleName().toString())))
                            : List.of();
                } else if (parent instanceof ClassTree type
                        && !type.getSimpleName().isEmpty()
                        && type.getKind() != Tree.Kind.ENUM
                        && type.getMembers().contains(tree)
                        && !(type.getKind() == Tree.Kind.RECORD && tree instanceof VariableTree)) {
                    return member(type, path, below, error);
                }
            }
            return List.of();
        }

        private Cut whole(TreePath path, String filling, List<String> names) {
            return new Cut(path, start(path.getLeaf()), end(path.getLeaf()), filling, names);
        }

        private List<Cut> member(ClassTree type, TreePath path, Tree part, TreePath error) {
            Tree member = path.getLeaf();
            if (member instanceof VariableTree) {
                List<VariableTree> together = type.getMembers().stream()
                        .filter(other -> other instanceof VariableTree && start(other) == start(member))
                        .map(VariableTree.class::cast)
                        .toList();
                return List.of(new Cut(
                        path,
                        start(member),
                        end(together.get(together.size() - 1)),
                        "",
                        together.stream()
                                .map(field -> field.getName().toString())
                                .toList()));
            }
            if (!(member instanceof MethodTree method)) {
                return List.of(whole(
                        path,
                        "",
                        member instanceof ClassTree nested
                                ? List.of(nested.getSimpleName().toString())
                                : List.of()));
            }
            if (method.getThrows().contains(part)) {
                return List.of(whole(new TreePath(path, part), "java.lang.Throwable", List.of()));
            }
            for (Tree tree : error) {
                // JUnit 4's expected exception: the test must stay a test.
                if (tree instanceof AnnotationTree note
                        && note.getAnnotationType().toString().matches("(org\\.junit\\.)?Test")
                        && !note.getArguments().isEmpty()
                        && method.getBody() != null) {
                    return List.of(
                            new Cut(error, end(note.getAnnotationType()), end(note), "", List.of()),
                            new Cut(error, start(method.getBody()), end(method.getBody()), "{" + GAP + "}", List.of()));
                }
            }
            return List.of(whole(path, "", List.of(method.getName().toString())));
        }
    }
}
