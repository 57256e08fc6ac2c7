package gavel.internal.author.verify;

import static org.assertj.core.api.Assertions.assertThat;

import gavel.internal.Fixtures;
import gavel.internal.author.Finding;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PictureCheckTest {
    @TempDir
    Path folder;

    private Optional<Finding> check(String file, String text) {
        Fixtures.write(
                folder,
                "problem.yaml",
                "limits: {time_limit: 1}",
                "data/secret/1.in",
                "",
                "data/secret/1.ans",
                "",
                "statement/" + file,
                text,
                "statement/a b.png",
                "",
                "outside.png",
                "");
        return PictureCheck.of(Fixtures.problem(folder));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "problem.md | ![](a%20b.png) ![x](gone.png) | gone.png is missing",
                "problem.md | <img src=../outside.png> | ../outside.png is missing",
                "problem.md | ![](https://example.org/c.png) | c.png is no file of the problem",
                "problem.html | <img src=gone.png> | gone.png is missing",
                "problem.tex | \\includegraphics[width=1cm]{a b} \\illustration{0.3}{gone}{} % \\includegraphics{old} | gone is missing"
            })
    void aMissingPictureIsNamed(String file, String text, String message) {
        Finding finding = check(file, text).orElseThrow();
        assertThat(finding.status()).isEqualTo(Finding.Status.WARN);
        assertThat(finding.detail())
                .startsWith(file + ": the picture ")
                .contains(message)
                .hasLineCount(1);
    }

    @Test
    void codeNamesNoPicture() {
        assertThat(check("problem.md", "`![](gone.png)`")).isEmpty();
        assertThat(check("problem.md", "![][x]\n\n[x]: <a b.png>"))
                .contains(Finding.ok("pictures are there", "1 picture"));
    }
}
