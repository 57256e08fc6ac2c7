package gavel.internal.languages.python;

import gavel.internal.language.Language;
import gavel.internal.languages.command.ErrorReader;
import gavel.internal.languages.command.Sources;
import gavel.internal.program.Crash;
import gavel.internal.sandbox.Facts;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads Python's tracebacks. */
final class PythonErrors extends ErrorReader {
    static final PythonErrors READER = new PythonErrors();

    private static final Pattern WINDOW_MODULE =
            Pattern.compile("named '(_?tkinter|turtle|pygame|PyQt\\d|PySide\\d|wx)'");
    private static final Pattern OWN_FRAME =
            Pattern.compile("(?m)^  File \"" + Pattern.quote(Sources.OWN) + ".*+\\n?+(?:    .*+\\n?+){0,100}+");

    /** When a thread other than the main one dies, the exit status is still 0. */
    @Override
    protected Optional<Crash> crash(Language language, Facts facts) {
        return facts.succeeded() && !facts.errors().contains("Exception in thread ")
                ? Optional.empty()
                : find(language, facts.errors()).map(crash -> crash.wantingWindow(wantedWindow(crash)));
    }

    private static boolean wantedWindow(Crash crash) {
        return crash.name().equals("_tkinter.TclError")
                || (crash.name().matches("(ModuleNotFound|Import)Error")
                        && WINDOW_MODULE.matcher(crash.message()).find());
    }

    @Override
    protected String shown(String errors) {
        return OWN_FRAME.matcher(super.shown(errors)).replaceAll("");
    }
}
