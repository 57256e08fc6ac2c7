package gavel.internal.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class LexerTest {
    private static final Syntax JAVA = new Syntax("java", Set.of());
    private static final Syntax PYTHON = new Syntax("python", Set.of(Syntax.INDENTED));

    private static List<String> code(Syntax syntax, String text) {
        return Lexer.tokens(syntax, text).stream()
                .filter(Token::isCode)
                .map(Token::text)
                .toList();
    }

    @Test
    void aLineCommentOfStarsOpensNothing() {
        assertThat(code(JAVA, "//*** class Old {\nclass A")).containsExactly("class", "A");
    }

    @Test
    void aStarMayFollowTheEndOfAComment() {
        assertThat(code(JAVA, "a /* b */* c")).containsExactly("a", "*", "c");
    }

    @Test
    void tripleQuotesInACommentOpenNothing() {
        assertThat(code(PYTHON, "# no \"\"\" here\n\"\"\"Adds.\"\"\"\nimport a\n"))
                .containsExactly("import", "a");
    }

    @Test
    void whatIsNeverClosedHidesNothing() {
        assertThat(code(JAVA, "//* a\nb /* c\nd\n")).containsExactly("b", "c", "d");
        assertThat(code(PYTHON, "a\n\"\"\"\nb\n")).containsExactly("a", "b");
    }
}
