package gavel.internal.judge.fingerprint;

import static org.assertj.core.api.Assertions.assertThat;

import gavel.internal.Fixtures;
import gavel.internal.base.cache.Scratch;
import gavel.internal.engine.Engine;
import gavel.internal.engine.EngineSettings;
import gavel.internal.program.Jars;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("sandbox")
class FingerprintTest {
    @TempDir
    Path folder;

    private <T> T with(String languages, Function<Engine, T> question) {
        Fixtures.write(folder, "languages.yaml", "{version: 1, languages: {" + languages + "}}");
        try (Engine engine = new Engine(
                EngineSettings.usual(Fixtures.environment("GAVEL_LANGUAGES", folder.resolve("languages.yaml"))),
                event -> {})) {
            return question.apply(engine);
        }
    }

    private String key(String id, String languages) {
        return with(
                languages,
                engine ->
                        engine.fingerprint().key(engine.toolchains().languages().get(id)));
    }

    @Test
    void aLanguagesKeyChangesWithItsOwnDefinitionOnly() {
        String other = "cpp: {companions: [tpp]}";
        assertThat(key("python", other)).isEqualTo(key("python", ""));
        assertThat(List.of(
                        key("cpp", ""),
                        key("cpp", other),
                        key("cpp", "cpp: {crash-name: '(x)'}"),
                        key("cpp", "cpp: {crash-name: '(y)'}")))
                .doesNotHaveDuplicates();
    }

    @Test
    void toolsAreAskedForTheirVersionsAndOneThatDoesNotTellIsKnownByItsContent() throws IOException {
        // Nothing can be mounted under /tmp in the sandbox.
        try (Scratch.Folder tools = new Scratch.Folder(Files.createTempDirectory(Path.of("/var/tmp"), "gavel"))) {
            assertVersions(tools.path());
        }
    }

    private void assertVersions(Path tools) throws IOException {
        Function<String, String> version = id -> with(
                "own: {extensions: [own], mounts: [%s], run: %s}, absent: {extensions: [no], run: no-such-tool}"
                        .formatted(tools, tools.resolve("tool")),
                engine -> engine.fingerprint().languages().get(id).toolchain());
        Fixtures.write(tools, "tool", "#!/bin/sh\n[ $1 = -v ] && echo $0 5.4.6 >&2\n");
        Scratch.share(tools);
        assertThat(version.apply("python")).matches("Python 3\\.\\d+\\.\\S+");
        assertThat(version.apply("absent")).isEmpty();
        assertThat(version.apply("own")).startsWith("tool 5.4.6 through ");

        Fixtures.write(tools, "tool", "#!/bin/sh\nexit 1\n");
        String silent = version.apply("own");
        Files.setLastModifiedTime(tools.resolve("tool"), FileTime.fromMillis(0));
        assertThat(version.apply("own")).isEqualTo(silent).contains("SHA-256");
        Fixtures.write(tools, "tool", "#!/bin/sh\nexit 2\n");
        assertThat(version.apply("own")).isNotEqualTo(silent);
    }

    @Test
    void theSameCodeHasTheSameHashInAJarAndInFolders() throws IOException {
        Path jar = folder.resolve("all.jar");
        Jars.write(
                jar,
                new TreeMap<>(Map.of(
                        "gavel/A.class",
                        Fixtures.bytes("a"),
                        "gavel/b/list.txt",
                        Fixtures.bytes("b"),
                        "users/Own.class",
                        Fixtures.bytes("c"))));
        List<Path> folders = List.of(
                Fixtures.write(
                        folder.resolve("two"),
                        "gavel/b/list.txt",
                        "b",
                        "gavel/internal/sandbox/supervisor-Linux-amd64",
                        "built here"),
                Fixtures.write(folder.resolve("one"), "gavel/A.class", "a"));
        assertThat(CodeHash.at(folders)).isEqualTo(CodeHash.at(List.of(jar)));
        Fixtures.write(folder, "two/gavel/b/list.txt", "c");
        assertThat(CodeHash.at(folders)).isNotEqualTo(CodeHash.at(List.of(jar)));
    }
}
