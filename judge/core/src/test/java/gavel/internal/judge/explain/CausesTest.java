package gavel.internal.judge.explain;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import gavel.internal.Fixtures;
import gavel.internal.base.file.Spool;
import gavel.internal.base.unit.Size;
import gavel.internal.judge.result.Cause;
import gavel.internal.language.Language;
import gavel.internal.languages.command.CommandProgram;
import gavel.internal.languages.command.ErrorReader;
import gavel.internal.program.Crash;
import gavel.internal.program.Ending;
import gavel.internal.program.Program;
import gavel.internal.run.Run;
import gavel.internal.sandbox.Facts;
import gavel.internal.sandbox.Output;
import gavel.internal.sandbox.WorkFolder;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CausesTest {
    private static final Crash NO_LINE = new Crash("EOFError", "a.py:1", "", "EOF when reading a line", false);

    private static Causes in(String inputFile, String outputFile) {
        Language python = Fixtures.ENGINE.toolchains().languages().get("python");
        Program program = new CommandProgram(
                python,
                Path.of("program"),
                List.of(),
                List.of(),
                new WorkFolder(List.of(), inputFile, outputFile, null),
                ErrorReader.BY_PATTERNS,
                null);
        return new Causes(() -> Fixtures.ENGINE.toolchains().supportOf(python).clues(program));
    }

    private static Run run(Facts.Stop stop, int cpuSeconds, boolean noOutputFile, String output) {
        Facts facts = new Facts(
                stop,
                0,
                0,
                Duration.ofSeconds(cpuSeconds),
                Duration.ofSeconds(6),
                Duration.ZERO,
                Size.mib(1),
                new Facts.Attempts(new Size(0), new Size(0), false, false, noOutputFile),
                Output.of(output.getBytes(UTF_8)),
                "",
                Map.of(),
                new Spool());
        return new Run(facts, new Ending(Ending.Memory.WITHIN, null), Run.Way.COLD, false);
    }

    @Test
    void aProgramThatUsesTheStandardStreamsInPlaceOfFilesIsToldSo() {
        assertThat(in(null, null).ofCrash(NO_LINE)).contains(Cause.READ_PAST_END);
        assertThat(in("add.in", null).ofCrash(NO_LINE)).contains(Cause.READ_STANDARD_INPUT);
        Causes toAFile = in(null, "add.out");
        assertThat(toAFile.ofWrongOutput(run(Facts.Stop.NONE, 0, true, "5"), Fixtures.bytes("5"), false, null))
                .contains(Cause.WROTE_STANDARD_OUTPUT);
        assertThat(toAFile.ofWrongOutput(run(Facts.Stop.NONE, 0, true, ""), Fixtures.bytes("5"), false, null))
                .isEmpty();
    }

    @Test
    void anInteractiveProgramIsToldOfFlushingOnlyIfItWasIdle() {
        assertThat(Causes.ofStalledTalk(run(Facts.Stop.WALL, 0, false, ""))).contains(Cause.WAITED);
        assertThat(Causes.ofStalledTalk(run(Facts.Stop.WALL, 4, false, ""))).isEmpty();
        assertThat(Causes.ofStalledTalk(run(Facts.Stop.CPU, 2, false, ""))).isEmpty();
    }
}
