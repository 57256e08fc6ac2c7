package gavel.internal.languages.shell;

import com.google.common.base.Splitter;
import com.google.common.io.ByteSource;
import gavel.internal.base.cache.Cache;
import gavel.internal.base.cache.Key;
import gavel.internal.base.file.Contents;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.FileNames;
import gavel.internal.base.unit.Size;
import gavel.internal.judge.unit.UnitRun;
import gavel.internal.languages.overlay.Host;
import gavel.internal.languages.overlay.Layout;
import gavel.internal.languages.overlay.OverlayFramework;
import gavel.internal.program.Crash;
import gavel.internal.program.Ending;
import gavel.internal.program.Limits;
import gavel.internal.run.Repeats;
import gavel.internal.run.Ruling;
import gavel.internal.run.Run;
import gavel.internal.run.Verdict;
import gavel.internal.run.Verdicts;
import gavel.internal.sandbox.Command;
import gavel.internal.sandbox.Facts;
import gavel.internal.sandbox.Quota;
import gavel.internal.sandbox.Sandbox;
import gavel.internal.sandbox.WorkFolder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs a teacher's command lines in the sandbox. They may start processes, and see the tools that are installed for all users. */
final class Shell {
    /** Besides the system's programs and libraries, what these keep elsewhere. */
    private static final List<String> TOOLS = Splitter.on(' ')
            .splitToList(
                    "/usr/local/bin /usr/local/lib /usr/local/libexec /usr/local/include /usr/share /etc/java* /etc/perl");

    private static final Pattern NOT_INSTALLED = Pattern.compile(
            "(?m)(?:^|: )([\\w.+-]{1,60}): (?:command )?not found$|^make\\S*: ([\\w.+-]{1,60}): No such file or directory\\n.*Error 127|(/usr/\\S{1,100}): No such file|: No module named (\\w{1,60})$");
    private static final Pattern FORBIDDEN = Pattern.compile(
            "Could not resolve host|Temporary failure in name resolution|Read-only file system|Operation not permitted|No space left on device");
    private static final Path SHARED = Path.of("/usr/share");
    private static final Pattern COMPILE_ERROR =
            Pattern.compile("(?m)^(?:\\S{0,200}/)?([^\\s:/]{1,100}):(\\d{1,6}):(?:\\d++:)? (?:fatal )?error");
    private static final Pattern NO_TESTS = Pattern.compile("(?m)^(Ran 0 tests|No tests were found)");
    /** Most machines that teachers' commands were written on have this name for Python 3. */
    private static final String ALIAS = "python";

    private static final int SHOWN = 1 << 14;
    private static final int LAST_LINES = 4;

    static final String PROGRAM = Files.exists(Path.of("/bin/bash")) ? "/bin/bash" : "/bin/sh";

    private final Sandbox sandbox;
    private final List<Path> tools;
    private final Cache cache;

    Shell(Host host) {
        sandbox = host.machine().sandbox();
        cache = host.machine().cache();
        tools = host.languages().all().stream()
                .flatMap(language -> language.mounting(TOOLS).folders(null).stream())
                .filter(folder -> !folder.startsWith(SHARED) || folder.equals(SHARED))
                .distinct()
                .toList();
    }

    /** The script gets the arguments as {@code $1} and so on, and the shell as {@code $0}. The caller closes the run. */
    Run run(String script, List<String> arguments, WorkFolder work, ByteSource input, Limits limits, boolean repeated) {
        Command command = new Command(
                        Stream.concat(Stream.of(PROGRAM, "-c", script, PROGRAM), arguments.stream())
                                .toList(),
                        Map.of(ALIAS, aliases()),
                        tools,
                        true)
                .with(Map.of("PATH", "/usr/bin:/bin:/usr/local/bin:" + Command.path(ALIAS)));
        Facts facts = sandbox.run(
                command.in(work),
                new Quota(
                        limits.time(),
                        repeated ? Repeats.patient(limits) : limits.wall(),
                        limits.memory(),
                        limits.output(),
                        Size.mib(8)),
                input);
        return new Run(
                facts,
                new Ending(facts.peak().exceeds(limits.memory()) ? Ending.Memory.RESIDENT : Ending.Memory.WITHIN, null),
                Run.Way.COLD,
                repeated);
    }

    private Path aliases() {
        return cache.get(
                "program",
                Key.of("aliases", ALIAS),
                draft -> Files.setPosixFilePermissions(
                        Files.writeString(draft.resolve(ALIAS), "#!/bin/sh\nexec python3 \"$@\"\n"),
                        PosixFilePermissions.fromString("rwxr-xr-x")));
    }

    /** The start and the end of all that it printed. */
    static String printed(Facts facts) {
        long size = facts.output().size();
        String output = size <= 2 * SHOWN
                ? Contents.text(facts.output(), size)
                : Contents.text(facts.output(), SHOWN) + "\n...\n"
                        + Contents.text(facts.output().slice(size - SHOWN, SHOWN), SHOWN);
        return Crash.withoutFolders(output + facts.errors())
                .replaceAll("\u001b\\[[\\d;]*+[A-Za-z]", "")
                .strip();
    }

    /** A run within its limits passes by its status, and then by its output. One that fails for a tool which is not here holds the mark. */
    static UnitRun outcome(Run run, Limits limits, Layout layout, Supplier<Ruling> output) {
        Facts facts = run.facts();
        Ruling ruling = Verdicts.decide(run, limits, output);
        String printed = printed(facts);
        if (ruling.accepted()) {
            String doubt = NO_TESTS.matcher(printed).find()
                    ? "The command finds no test to run, and still passes. Mend it."
                    : null;
            return new UnitRun(UnitRun.Kind.PLAIN, ruling, facts.cpu(), facts.peak(), "", run.repeated(), doubt);
        }
        if (ruling.verdict() == Verdict.RTE && run.choseItsStatus()) {
            List<String> lines = printed.lines().filter(line -> !line.isBlank()).toList();
            ruling = new Ruling(
                    Verdict.WA,
                    ruling.message()
                            + (lines.isEmpty() ? "" : ": ")
                            + Excerpt.ends(
                                    String.join(
                                            "\n", lines.subList(Math.max(0, lines.size() - LAST_LINES), lines.size())),
                                    600));
        }
        UnitRun.Kind kind = Repeats.inDoubt(run, limits)
                ? UnitRun.Kind.IN_DOUBT
                : FORBIDDEN.matcher(printed).find() ? UnitRun.Kind.OUTSIDE : UnitRun.Kind.PLAIN;
        String doubt = NOT_INSTALLED
                .matcher(printed)
                .results()
                .flatMap(found -> Stream.of(found.group(1), found.group(2), found.group(3), found.group(4))
                        .filter(Objects::nonNull))
                .findFirst()
                .map(tool -> "The command needs " + tool
                        + ", which is not here. Install it for all users, or mend the command.")
                .orElse(null);
        UnitRun whole = new UnitRun(kind, ruling, facts.cpu(), facts.peak(), printed, run.repeated(), doubt);
        return compileError(printed, layout)
                .filter(any -> kind == UnitRun.Kind.PLAIN && whole.ruling().verdict() == Verdict.WA)
                .map(words -> whole.saying(UnitRun.Kind.MISMATCHED, words, printed))
                .orElse(whole);
    }

    /** Students may read this at any level of feedback, and their code could have printed it. So it holds only a place in their own files. */
    private static Optional<String> compileError(String printed, Layout layout) {
        return COMPILE_ERROR
                .matcher(printed)
                .results()
                .flatMap(found -> layout.own().stream()
                        .filter(path -> FileNames.last(path).equals(found.group(1)))
                        .filter(path -> Integer.parseInt(found.group(2))
                                <= OverlayFramework.text(layout.files().getOrDefault(path, ByteSource.empty()))
                                        .lines()
                                        .count())
                        .map(path -> path + " does not compile at line " + found.group(2)))
                .findFirst()
                .or(() -> Optional.of("the work has a main of its own, and so do the tests")
                        .filter(any -> printed.contains("multiple definition of `main'")));
    }
}
