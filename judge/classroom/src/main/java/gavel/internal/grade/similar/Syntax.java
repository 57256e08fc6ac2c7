package gavel.internal.grade.similar;

import gavel.internal.base.text.FileNames;
import java.util.Optional;
import org.fife.ui.rsyntaxtextarea.TokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.CPlusPlusTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.GoTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.JavaScriptTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.JavaTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.KotlinTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.PythonTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.RustTokenMaker;

/** The kinds of code that are compared, each only with its own kind. */
enum Syntax {
    JAVA,
    /** And C++, since a copy may change nothing but its file's ending. */
    C,
    PYTHON,
    KOTLIN,
    JAVASCRIPT,
    GO,
    RUST,
    /** The text of a {@link ClassListing}. */
    CLASSES;

    static Optional<Syntax> of(String path) {
        return Optional.ofNullable(
                switch (FileNames.extension(path)) {
                    case "java" -> JAVA;
                    case "c", "h", "cc", "cpp", "cxx", "c++", "hh", "hpp", "hxx" -> C;
                    case "py", "py3" -> PYTHON;
                    case "kt" -> KOTLIN;
                    case "js", "mjs", "cjs" -> JAVASCRIPT;
                    case "go" -> GO;
                    case "rs" -> RUST;
                    case "class" -> CLASSES;
                    default -> null;
                });
    }

    /** Whether a line's end outside brackets ends a statement. */
    boolean endsWithLine() {
        return this == PYTHON || this == KOTLIN || this == JAVASCRIPT || this == GO;
    }

    boolean becomesClasses() {
        return this == JAVA || this == KOTLIN;
    }

    /** One that has state, and so serves one text. */
    TokenMaker newLexer() {
        return switch (this) {
            case JAVA, CLASSES -> new JavaTokenMaker();
            case C -> new CPlusPlusTokenMaker();
            case PYTHON -> new PythonTokenMaker();
            case KOTLIN -> new KotlinTokenMaker();
            case JAVASCRIPT -> new JavaScriptTokenMaker();
            case GO -> new GoTokenMaker();
            case RUST -> new RustTokenMaker();
        };
    }
}
