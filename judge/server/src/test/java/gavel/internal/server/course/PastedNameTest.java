package gavel.internal.server.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gavel.internal.engine.Engine;
import gavel.internal.engine.EngineSettings;
import gavel.internal.language.Language;
import gavel.internal.language.Languages;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PastedNameTest {
    private static final Languages LANGUAGES = new Engine(EngineSettings.usual(Map.of("HOME", "target")), event -> {})
            .toolchains()
            .languages();
    private static final List<Language> ALL = List.copyOf(LANGUAGES.all());

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            class Helper {}~public final class Sum { }                     | ''     | Sum.java
            // the class Old~/* public class Older {} */ class Lab1 {}     | ''     | Lab1.java
            class Outer {~    public class Inner {}~}                      | ''     | Outer.java
            void main() { IO.println(1); }                                 | ''     | Main.java
            print(input())                                                 | ''     | main.py
            class Node:~    seen = {}                                      | ''     | main.py
            import sys~sys.stdout.write("class A {")                       | ''     | main.py
            %include <stdio.h>~int main(void) {}                           | ''     | main.c
            %include <stdio.h>~%include <vector>~class A {};               | ''     | main.cpp
            x = 1                                                          | python | main.py
            """)
    void aSourceIsNamedAsItsAuthorWould(String source, String chosen, String name) {
        assertThat(PastedName.of(source.replace('~', '\n').replace('%', '#'), chosen, ALL, LANGUAGES))
                .isEqualTo(name);
    }

    @Test
    void whereNothingTellsItAsks() {
        assertThatThrownBy(() -> PastedName.of("x = 1", "", ALL, LANGUAGES))
                .hasMessageContaining("Choose the language");
    }

    @Property(tries = 8, seed = "1")
    void noLongTextOverflowsItsPatterns(@ForAll @IntRange(max = 5) int first, @ForAll @IntRange(max = 5) int second) {
        List<String> pieces = List.of("/*", "*", "class A ", "\"", "\n ", "public ");
        assertThat(PastedName.of((pieces.get(first) + pieces.get(second)).repeat(20_000), "java", ALL, LANGUAGES))
                .endsWith(".java");
    }
}
