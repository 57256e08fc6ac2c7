package gavel.internal.languages.python.unit;

import com.google.common.collect.Maps;
import com.google.common.io.ByteSource;
import com.google.common.io.Resources;
import gavel.internal.base.cache.Key;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.file.Contents;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.unit.Size;
import gavel.internal.judge.compile.Machine;
import gavel.internal.judge.given.GivenFiles;
import gavel.internal.language.Language;
import gavel.internal.languages.command.Compilers;
import gavel.internal.languages.command.StoredStart;
import gavel.internal.languages.overlay.Host;
import gavel.internal.program.Limits;
import gavel.internal.program.Program;
import gavel.internal.sandbox.Command;
import gavel.internal.sandbox.Facts;
import gavel.internal.sandbox.Quota;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The problem's Python, as it runs Gavel's own scripts. It sees the libraries that were installed for all users. */
final class Interpreter {
    private static final List<String> LIBRARIES =
            List.of("/usr/local/lib/python3*", "/usr/share/matplotlib", "/etc/matplotlibrc", "/usr/share/fonts");

    private final Machine machine;
    private final Language python;

    Interpreter(Host host) {
        machine = host.machine();
        python = host.languages().get(PythonFramework.PYTHON).mounting(LIBRARIES);
    }

    static SortedMap<String, ByteSource> scripts(String... names) {
        return new TreeMap<>(Maps.toMap(
                List.of(names), name -> Resources.asByteSource(Resources.getResource(Interpreter.class, name))));
    }

    /** Adds what decides how it compiles. */
    Key key(Key key) {
        return Compilers.key(key.with(StoredStart.codeHash()), python);
    }

    Path staged(SortedMap<String, ByteSource> files) {
        return GivenFiles.staged(files, false, machine.cache());
    }

    Command command(Path folder, String script, List<String> arguments, boolean children) {
        Command plain = Compilers.command(python, python.run(), Program.MOUNT, List.of(script), script);
        return new Command(
                        Stream.concat(plain.arguments().stream(), arguments.stream())
                                .toList(),
                        Map.of(Program.MOUNT, folder),
                        plain.toolchain(),
                        children)
                .with(plain.variables());
    }

    /** Runs one of these files, none of which is a student's. */
    Facts run(SortedMap<String, ByteSource> files, String script, List<String> arguments) {
        Limits limits = Limits.OWN;
        return machine.sandbox()
                .run(
                        command(staged(files), script, arguments, true),
                        new Quota(limits.time(), limits.wall(), limits.memory(), Size.mib(1), Compilers.STACK),
                        ByteSource.empty());
    }

    /** Those of these top-level modules that it has. */
    Set<String> installed(Collection<String> modules) {
        try (Facts facts = run(scripts("survey.py"), "survey.py", List.copyOf(modules))) {
            if (!facts.succeeded()) {
                throw new JudgeFailure("Python does not run. Run gavel doctor. " + Excerpt.ends(facts.errors(), 500));
            }
            return Set.copyOf(Contents.text(facts.output(), 1 << 20).lines().toList());
        }
    }
}
