package gavel.internal.cli;

import gavel.internal.base.event.Event;
import gavel.internal.base.fault.Mistake;
import gavel.internal.engine.Settings;
import gavel.internal.program.build.CompileLimits;
import gavel.internal.service.GavelService;
import picocli.CommandLine.Option;

/** The options of every command that runs programs. */
final class MachineOptions {

    @Option(
            names = "--jobs",
            paramLabel = "N",
            description = "How many programs run at once. Default: one for each core.")
    private int jobs = Settings.usualJobs();

    @Option(
            names = "--cold",
            description = "Keep nothing running: start a new process for every compilation and every test.")
    private boolean cold;

    @Option(
            names = "--no-sandbox",
            description = "Run without isolation: only code that you trust, and never as a server or worker.")
    private boolean unsandboxed;

    /** Returns the settings for a server or a worker. */
    Settings sandboxed(CommandContext context) {
        if (unsandboxed) {
            throw new Mistake(
                    "Other people's code is never run without the sandbox. Leave --no-sandbox out; \"gavel doctor\" says how to get one.");
        }
        return settings(context);
    }

    GavelService service(CommandContext context) {
        return context.service(settings(context));
    }

    private Settings settings(CommandContext context) {
        if (jobs < 1 || jobs > Settings.MOST_JOBS) {
            throw new Mistake("--jobs must be between 1 and " + Settings.MOST_JOBS + ".");
        }
        if (unsandboxed) {
            context.tell(new Event.Warning("there is no sandbox: programs can read and change all that you can."));
        }
        return new Settings(jobs, cold, !unsandboxed, CompileLimits.DEFAULT, context.environment());
    }
}
