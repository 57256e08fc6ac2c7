package gavel.internal.languages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import gavel.internal.engine.Parts;
import gavel.internal.judge.compile.Start;
import gavel.internal.submission.Bundle;
import gavel.internal.submission.Rejected;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;

/** Whatever has happened to a project's files, building it gives programs or a refusal. */
@Tag("sandbox")
class MangledSourcesTest {
    private static final List<Map<String, String>> PROJECTS = List.of(
            Map.of(
                    "src/a.c",
                    "#include \"P.h\"\nint getchar(void);\nint main(void) { return p(getchar()); }\n",
                    "inc/p.h",
                    "int p(int);\n",
                    "p.C",
                    "int p(int n) { return n; }\n",
                    "main.c",
                    "int main(void) {}\n"),
            Map.of(
                    "p/a.py",
                    "# coding: latin-1\nfrom . import b\nb.f(input())\n",
                    "p/b.py",
                    "def f(x):\n    print(x)\n",
                    "main.py",
                    "import p.b\n"));

    @Property(tries = 24, seed = "14")
    void buildsOrIsRefused(@ForAll Random random) {
        Map<String, byte[]> files = new TreeMap<>();
        new TreeMap<>(PROJECTS.get(random.nextInt(PROJECTS.size()))).forEach((path, text) -> {
            byte[] bytes = new StringBuilder(text)
                    .insert(
                            random.nextInt(text.length()),
                            random.nextBoolean()
                                    ? ""
                                    : SourceScanContract.PIECES.get(random.nextInt(SourceScanContract.PIECES.size())))
                    .toString()
                    .getBytes(UTF_8);
            if (random.nextInt(4) == 0) {
                bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            }
            files.put(path, bytes);
        });
        try (Bundle bundle = Bundle.of("hw", files)) {
            assertThat(Parts.candidates(bundle)).hasSizeBetween(1, Start.MOST);
        } catch (Rejected e) {
            assertThat(e.getMessage()).isNotBlank().hasSizeLessThan(7000).doesNotContain("/gavel/");
        }
    }
}
