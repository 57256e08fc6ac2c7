package gavel.internal.cli;

import gavel.internal.base.event.Event;
import gavel.internal.base.fault.UserError;
import gavel.internal.engine.EngineSettings;
import gavel.internal.program.CompileLimits;
import gavel.internal.service.GavelService;
import picocli.CommandLine.Option;

/** The options of every command that runs programs. */
final class MachineOptions {

    @Option(
            names = "--jobs",
            paramLabel = "N",
            description = "How many programs run at once. Default: one for each core.")
    private int jobs = EngineSettings.usualJobs();

    @Option(
            names = "--cold",
            description = "Keep nothing running: start a new process for every compilation and every test.")
    private boolean cold;

    @Option(
            names = "--no-sandbox",
            description = "Run without isolation: only code that you trust, and never as a server or worker.")
    private boolean unsandboxed;

    /** Returns the settings for a server or a worker. */
    EngineSettings sandboxed(CommandContext context) {
        if (unsandboxed) {
            throw new UserError(
                    "Other people's code is never run without the sandbox. Leave --no-sandbox out; \"gavel doctor\" says how to get one.");
        }
        return settings(context);
    }

    GavelService service(CommandContext context) {
        return context.service(settings(context));
    }

    private EngineSettings settings(CommandContext context) {
        if (jobs < 1 || jobs > EngineSettings.MOST_JOBS) {
            throw new UserError("--jobs must be between 1 and " + EngineSettings.MOST_JOBS + ".");
        }
        if (unsandboxed) {
            context.tell(new Event.Warning("there is no sandbox: programs can read and change all that you can."));
        }
        return new EngineSettings(jobs, cold, !unsandboxed, CompileLimits.DEFAULT, context.environment());
    }
}
