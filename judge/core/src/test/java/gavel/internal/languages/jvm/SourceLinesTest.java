package gavel.internal.languages.jvm;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.collect.Maps;
import com.google.common.io.ByteSource;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceLinesTest {
    @ParameterizedTest
    @CsvSource({
        "Sum.java Main.java, Sum.class, 2, Sum.java",
        "a/Sum.java b/Sum.java, b/Sum$1.class, 2, b/Sum.java",
        "solution.java.txt, Sum.class, 2, solution.java.txt",
        "x/Sum.java y/Sum.java, Sum.class, 2, ''",
        "Sum.java, Sum.class, 3, ''",
        "Sum.class, Sum.class, 2, ''"
    })
    void aLineIsShownOnlyIfItsFileIsCertain(String paths, String compiled, int line, String shown) {
        Map<String, ByteSource> files = Maps.toMap(
                Splitter.on(' ').split(paths),
                path -> ByteSource.wrap(
                        ("first\r\n  " + path + "\r\n").getBytes(java.nio.charset.StandardCharsets.UTF_16)));
        assertThat(new SourceLines(files).at(new Mutation(compiled, 0, 0, "Sum.java", line, "")))
                .isEqualTo(shown);
    }
}
