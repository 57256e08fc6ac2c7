package gavel.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import gavel.internal.server.testing.Needs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive and the Debian package, unpacked into a folder. */
@Tag("sandbox")
class ReleaseTest {
    @TempDir
    static Path folder;

    @BeforeAll
    static void unpack() throws Exception {
        run("tar -xzf \"$(\"$0/scripts/release\" --built)\" --strip-components=1");
    }

    /** What it printed. The checkout is $0. */
    private static String run(String script) throws Exception {
        ProcessBuilder shell = Cli.process(folder).command("bash", "-ec", script, Cli.HOME.toString());
        shell.environment().keySet().removeAll(Set.of("gavel_home", "gavel_lib"));
        shell.environment()
                .putAll(Map.of(
                        "GAVEL_CACHE",
                        folder.resolve("cache").toString(),
                        "GAVEL_OPTS",
                        "-Duser.language=tr -Duser.country=TR -Dfile.encoding=ISO-8859-9"));
        int status = shell.start().waitFor();
        assertThat(status)
                .as("%s: %s", script, Files.readString(folder.resolve("err.txt")))
                .isZero();
        assertThat(folder.resolve("err.txt")).content().doesNotContain("differs");
        return Files.readString(folder.resolve("out.txt"));
    }

    @Test
    void theArchiveJudgesAJarInAnyLocaleAndGeneratesTheSameData() throws Exception {
        assertThat(run("bin/gavel run dining examples/reference-dining.jar && bin/gavel generate dining"))
                .contains("AC  accepted");
    }

    @Test
    void itNamesItsCommit() throws Exception {
        String commit = run("git -C \"$0\" rev-parse --short=12 HEAD 2>/dev/null || echo unknown")
                .strip();

        assertThat(run("bin/gavel --version")).matches("gavel \\S+\ncommit " + commit + "(-dirty)?\n");
    }

    @Test
    void theManualPageAndTheCompletionsKnowTheCommandsAndTheirOptions() throws Exception {
        assertThat(folder.resolve("share/man/man1/gavel.1"))
                .content()
                .contains(".SS gavel grade PROBLEM... \\-\\-submissions DIR_OR_ZIP", "such as 20% or 10%/day")
                .doesNotContain("gavel prepare");
        assertThat(run(
                        ". share/bash-completion/completions/gavel; set +e; COMP_WORDS=(gavel similar --pre); COMP_CWORD=2; COMP_LINE=${COMP_WORDS[*]};"
                                + " _complete_gavel; echo \"${COMPREPLY[@]}\""))
                .isEqualTo("--previous\n");
        for (String file : List.of("zsh/vendor-completions/_gavel", "fish/vendor_completions.d/gavel.fish")) {
            // These shells quote as bash does, so it finds a quote that a description has broken.
            assertThat(run("xargs printf '%s\\n' < <(tr -d '\\\\' < share/" + file + ")"))
                    .contains("previous", "late-penalty");
        }
    }

    @Test
    void thePackageHoldsACommandThatWorksAndAServiceThatIsOff() throws Exception {
        Needs.program("/usr/bin/dpkg-deb", "dpkg");

        String listing = run("dpkg-deb -R \"$0\"/target/gavel_*.deb deb && dpkg-deb -c \"$0\"/target/gavel_*.deb");

        assertThat(listing)
                .contains("usr/share/man/man1/gavel.1.gz", "usr/lib/systemd/system/gavel.service")
                .doesNotContain(".wants", "./var/", "./usr/lib/gavel");
        assertThat(listing.lines()).allMatch(line -> line.matches("(l.{9}|[-d]rw.r-.r-.) root/root .*"));
        assertThat(folder.resolve("deb/DEBIAN/control"))
                .content()
                .containsPattern("Depends: .*jdk.*bubblewrap")
                .doesNotContain("@V");
        assertThat(run("deb/usr/bin/gavel run dining deb/usr/share/gavel/examples/reference-dining.jar"))
                .contains("AC  accepted");
    }
}
