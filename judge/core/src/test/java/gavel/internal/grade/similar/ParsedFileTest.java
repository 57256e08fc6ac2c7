package gavel.internal.grade.similar;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.CharMatcher;
import gavel.internal.Fixtures;
import gavel.internal.language.Lexer;
import gavel.internal.language.Syntax;
import gavel.internal.language.Token;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParsedFileTest {
    private static List<CodeStatement> statements(String path, String text) {
        return ParsedFile.allOf(Map.of(path, text), Fixtures.LANGUAGES).get(0).statements();
    }

    private static List<Long> wordings(String path, String text) {
        return statements(path, text.replace('~', '\n')).stream()
                .map(CodeStatement::wording)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " :: ", quoteCharacter = '§', textBlock = """
            A.java :: 4 :: import java.util.*; class A { int f(int n) { if (n > 1) return Math.max(n, f(n - 1)); } } :: public final class Größe~{~private int twice(int to) /* x~ see http://a.b/c */ {if(to>1){return Math.max(to,twice(to-1));}}}
            A.java :: 2 :: String s = \"""~  a; {~  b\"""; go(s); :: String   text=\"""~  a; {~  b\""";go(text);
            A.java :: 1 :: Scanner in = new Scanner(System.in); :: Scanner keys = new Scanner(System.in);
            a.c :: 5 :: #include <stdio.h>~#define N 10~int main() { for (i = 0; i < N; i++) printf("%d", i); return 0; } :: # include "x.h"~#define LIMIT 10 // most~int main(){for(time=0;time<LIMIT;time++){printf("%d",time);}return 0;}
            a.cpp :: 3 :: using namespace std; void f() { vector<int> v(3); sort(v.begin(), v.end()); } :: void größer(){vector < int > all(3);sort(all.begin(),all.end());}
            a.py :: 4 :: def f(a):~  '''Does it.~  Well.'''~  if a: b = [a,~    1]~  print(f'{b} left') :: import os~def count(sum):  # hm~    if sum:~        list=[sum,1]; print(f"{list} left")
            a.kt :: 3 :: fun f(a: Int) {~val b = a + 1~println("$b left")~} :: private fun count(size: Int) { val data = size+1; println("$data left") }
            a.js :: 3 :: function f(a) {~let b = a + 1~console.log(b)~} :: function count(size) { let more=size+1; console.log(more); }
            a.go :: 3 :: package main~func f(a int) {~b := a + 1~fmt.Println(b)~} :: func count(size int) { more:=size+1; fmt.Println(more) }
            a.rs :: 3 :: use std::io; fn f(a: i32) { let b = a + 1; println!("{b} left"); } :: pub fn count(size: i32) {~let more=size+1;~println!("{more} left");}
            """)
    void namesCommentsAndLayoutMakeNoDifference(String path, int count, String one, String other) {
        assertThat(wordings(path, one)).hasSize(count).isEqualTo(wordings(path, other));
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " :: ",
            value = {
                "a = a + b; :: a = b + a;",
                "x = Math.max(a, b); :: x = Math.min(a, b);",
                "int a = 7; :: long a = 7;",
                "a = 7; :: a = 8;"
            })
    void whatACopyCannotRenameDoes(String one, String other) {
        assertThat(wordings("A.java", one)).isNotEqualTo(wordings("A.java", other));
    }

    @Test
    void aBracketOrAStringThatIsNeverClosedCostsLittle() {
        assertThat(wordings("A.java", "f(a;~s = \"open;~b = 1; c = b + 2;"))
                .endsWith(wordings("A.java", "c = b + 2;").get(0));
        assertThat(wordings("a.py", "print(a~def f(b):~  return b"))
                .endsWith(wordings("a.py", "return b").get(0));
    }

    @ParameterizedTest
    @CsvSource({"A.java", "a.c", "a.js", "a.rs"})
    void aProgramOnOneLongLineIsReadAsOnMany(String path) {
        String statement = "total = total / count + say(\"so far, so good\");";

        assertThat(wordings(path, (statement + " ").repeat(4000)))
                .hasSize(4000)
                .isEqualTo(wordings(path, (statement + "~").repeat(4000)));
    }

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.of(
                        "\"",
                        "'",
                        "'''",
                        "\"\"\"",
                        "`",
                        "/*",
                        "*/",
                        "/**",
                        "//",
                        "#",
                        "\\",
                        "\n",
                        " ",
                        "(",
                        ")",
                        "{",
                        "}",
                        ";",
                        ":",
                        "if",
                        "for",
                        "def",
                        "a",
                        "1e",
                        "0x",
                        "@",
                        "<b",
                        "{@link",
                        "http://a.b",
                        "é",
                        "\ud83d\ude00",
                        "\0",
                        "\t",
                        "${",
                        "r#",
                        "/",
                        "x".repeat(600))
                .list()
                .ofMaxSize(40)
                .map(pieces -> String.join("", pieces));
    }

    @Provide
    Arbitrary<Syntax> syntaxes() {
        return Arbitraries.of(Fixtures.LANGUAGES.all().stream()
                .map(language -> language.syntax().orElseThrow())
                .toList());
    }

    @Property(seed = "21", tries = 1500)
    void anyTextGivesTokensThatLieInItInOrder(@ForAll("texts") String text, @ForAll("syntaxes") Syntax syntax) {
        int end = 0;
        List<Token> tokens = Lexer.tokens(syntax, text);
        for (Token token : tokens) {
            assertThat(token.start()).isBetween(end, token.end() - 1);
            assertThat(token.line()).isEqualTo(1 + CharMatcher.is('\n').countIn(text.substring(0, token.start())));
            end = token.end();
        }
        assertThat(end).isLessThanOrEqualTo(text.length());
        assertThat(StatementSplitter.split(syntax, tokens))
                .noneMatch(statement -> statement.tokens().isEmpty());
    }
}
