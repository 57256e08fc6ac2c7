package gavel.internal.inside.format;

import static org.assertj.core.api.Assertions.assertThat;

import gavel.kit.Format;
import gavel.kit.Input;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds docs/formats.md to the kit. */
class FormatsManualTest {
    private static String manual() throws IOException {
        return Files.readString(Path.of("../../docs/formats.md"));
    }

    @Test
    void everyMethodStandsInATableWithItsReturnType() throws IOException {
        List<String> rows =
                manual().lines().filter(line -> line.startsWith("| `")).toList();

        for (Method method : Input.class.getMethods()) {
            String type = method.getGenericReturnType().getTypeName().replaceFirst(".*\\.", "");
            assertThat(rows)
                    .as("%s", method)
                    .anyMatch(row -> row.contains("`" + method.getName() + "(") && row.contains("| `" + type + "` |"));
        }
    }

    @Test
    void everyExampleCompilesAndDraws(@TempDir Path folder) throws Exception {
        List<String> examples = Pattern.compile("(?s)```java\n(.*?)```")
                .matcher(manual())
                .results()
                .map(example -> example.group(1))
                .toList();
        assertThat(examples).isNotEmpty();

        for (String example : examples) {
            Path source = Files.writeString(
                    folder.resolve("InputFormat.java"),
                    example.contains("class ")
                            ? example
                            : "import gavel.kit.*; public class InputFormat implements Format {"
                                    + " public void describe(Input in) {" + example + "}}");
            assertThat(javax.tools.ToolProvider.getSystemJavaCompiler()
                            .run(null, null, null, "-proc:none", source.toString()))
                    .isZero();
            try (URLClassLoader loader =
                    new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
                Format format = (Format)
                        loader.loadClass("InputFormat").getConstructor().newInstance();
                assertThat(PiecesOfTheKitTest.draw(format, "", 1)).isNotEmpty();
            }
        }
    }
}
