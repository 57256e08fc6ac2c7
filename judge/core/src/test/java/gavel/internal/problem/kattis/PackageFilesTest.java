package gavel.internal.problem.kattis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gavel.internal.Fixtures;
import gavel.internal.base.fault.UserError;
import gavel.internal.judge.given.ProgramFiles;
import gavel.internal.language.Languages;
import gavel.internal.problem.Authoring;
import gavel.internal.problem.Problem;
import gavel.internal.submission.Bundle;
import gavel.internal.submission.Rejected;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PackageFilesTest extends WithPackage {
    @BeforeEach
    void writePackage() {
        writeTests("secret/a/1");
        write("problem.yaml", MODERN + "limits: {time_limit: 1}");
    }

    private Set<String> filesOf(String program) throws Rejected {
        try (Bundle bundle = ProgramFiles.read(read(), root().resolve(program))) {
            return bundle.files().keySet();
        }
    }

    @Test
    void namesThatTheFormatIgnoresAreLeftOutAndTold() throws Rejected {
        writeTests("secret/a/größe", "secret/a copy/1");
        write(
                "data/secret/a/-2.in",
                "",
                "output_validator/v.c++",
                "",
                "output_validator/old/v (1).cpp",
                "",
                "submissions/accepted/a.py~",
                "");
        Problem problem = read();
        assertThat(paths(problem)).containsExactly("secret/a/1");
        assertThat(problem.authoring().solutions()).isEmpty();
        assertThat(filesOf("output_validator")).containsExactly("v.c++");
        assertThat(problem.rules().packaged().warnings())
                .singleElement()
                .asString()
                .contains("data/secret/a copy", "a.py~");
    }

    @Test
    void linksWithinThePackageAreFollowed() throws Exception {
        write("shared/lib/a.h", "", "output_validator/v.cpp", "");
        link("shared/b.h", "lib/a.h");
        link("output_validator/headers", "../shared");
        link("data/secret/b", "a");
        assertThat(filesOf("output_validator")).containsExactly("headers/b.h", "headers/lib/a.h", "v.cpp");
        assertThat(paths(read())).containsExactly("secret/a/1", "secret/b/1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"../../outside", "missing", "."})
    void anyOtherLinkInAProgramIsRefusedByName(String target) throws IOException {
        Fixtures.write(folder, "outside", "");
        write("output_validator/v.cpp", "");
        link("output_validator/astray", target);
        assertThatThrownBy(() -> filesOf("output_validator"))
                .isInstanceOf(UserError.class)
                .hasMessageContainingAll("astray", "link");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2.in", "1.interaction", "1.out"})
    void dataMayNotLeadOutOfThePackage(String name) throws IOException {
        writeTests("sample/1");
        Fixtures.write(folder, "outside", "");
        link("data/sample/" + name, "../../../outside");
        assertThatThrownBy(this::read)
                .isInstanceOf(UserError.class)
                .hasMessageContainingAll(name, "out of the package");
    }

    private Path zip(String... linksAndTargets) throws IOException {
        Path file = folder.resolve("pack.zip");
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(file)) {
            for (String path : List.of("problem.yaml", "data/secret/a/1.in", "data/secret/a/1.ans")) {
                zip.putArchiveEntry(new ZipArchiveEntry("pack/" + path));
                Files.copy(root().resolve(path), zip);
                zip.closeArchiveEntry();
            }
            for (int i = 0; i < linksAndTargets.length; i += 2) {
                ZipArchiveEntry entry = new ZipArchiveEntry("pack/" + linksAndTargets[i]);
                entry.setUnixMode(0120777);
                zip.putArchiveEntry(entry);
                zip.write(linksAndTargets[i + 1].getBytes(UTF_8));
                zip.closeArchiveEntry();
            }
        }
        return file;
    }

    @Test
    void aZipsLinksMayLeadToFoldersAndThroughEachOther() throws IOException {
        Problem problem = Fixtures.problem(
                zip("data/secret/b", "./a/", "data/secret/c/2.in", "../b/1.in", "data/secret/c/2.ans", "2.in"));
        assertThat(paths(problem)).containsExactly("secret/a/1", "secret/b/1", "secret/c/2");
        assertThat(problem.folder().resolve("data/secret/c/2.ans")).hasContent("secret/a/1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/problem.yaml", "../../../problem.yaml", "astray", "..", "missing"})
    void anyOtherLinkInAZipIsRefusedByName(String target) throws IOException {
        Path zip = zip("data/astray", target);
        assertThatThrownBy(() -> Fixtures.problem(zip))
                .isInstanceOf(UserError.class)
                .hasMessageContaining("the link pack/data/astray");
    }

    @Test
    void submissionsYamlNamesALanguageAndAStart() throws Rejected {
        write(
                "submissions/accepted/mixed/go.py",
                "",
                "submissions/accepted/mixed/gen.cpp",
                "",
                "submissions/accepted/mixed/words.txt",
                "",
                "submissions/accepted/really.c",
                "",
                "submissions/accepted/two.py",
                "",
                "submissions/submissions.yaml",
                """
                accepted/mixed: {language: python3, entrypoint: go.py}
                accepted/*.c: {language: cpp}
                accepted/two.py: {language: python2}
                """);
        Problem problem = read();
        List<Authoring.Solution> all = problem.authoring().solutions();
        Languages languages = Fixtures.ENGINE.toolchains().languages();
        try (Bundle mixed = ProgramFiles.read(problem, all.get(0), languages);
                Bundle really = ProgramFiles.read(problem, all.get(1), languages)) {
            assertThat(mixed.files()).containsOnlyKeys("go.py", "words.txt");
            assertThat(mixed.entry()).isEqualTo("go.py");
            assertThat(really.files()).containsOnlyKeys("really.cpp");
        }
        assertThatThrownBy(() -> ProgramFiles.read(problem, all.get(2), languages))
                .hasMessageContaining("is in python2");
    }
}
