package gavel.internal.cli;

import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.fault.UserError;
import gavel.internal.service.GavelService;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Picks the command, and turns whatever ends it into a message and an exit status. */
@Command(
        name = "gavel",
        description = "Judges programs on generated tests, under time and memory limits.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        usageHelpAutoWidth = true,
        sortOptions = false,
        footer = "%nExit status: 0 all is well, 1 rejected, 2 wrong call or faulty problem, 3 the judge failed.")
public final class Main {
    static final int WELL = 0;
    static final int REJECTED = 1;
    static final int MISTAKE = 2;
    static final int FAILURE = 3;

    /** Answers {@code --version}. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"gavel " + release(), "commit " + commit()};
        }

        /** A release has its commit in a file. In a checkout, the launcher script asks git for it. */
        private static String commit() {
            try {
                return Files.readString(Path.of(System.getProperty("gavel.home", "."), "COMMIT"))
                        .strip();
            } catch (IOException e) {
                return System.getProperty("gavel.commit", "unknown");
            }
        }
    }

    private Main() {}

    static String release() {
        return Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(not packaged)");
    }

    public static void main(String[] args) {
        // Picocli would load these packages for converters that no option uses.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        CommandContext context = CommandContext.ofProcess();
        Runtime.getRuntime().addShutdownHook(new Thread(context::interrupt));
        System.exit(run(context, args));
    }

    static int run(CommandContext context, String... args) {
        List<String> words = List.of(args);
        if (words.indexOf("run") == 0
                && String.join(" ", words).contains(".java")
                && Collections.disjoint(words, List.of("--cold", "--no-sandbox"))) {
            context.anticipateJava();
        }
        if (words.indexOf("grade") == 0) {
            preload(() -> GavelService.preloadGrading(context.environment()));
        } else if (words.indexOf("run") == 0 && words.contains("--json")) {
            preload(GavelService::preloadJson);
        }
        CommandLine line = commandLine(context, args);
        try {
            if (args.length == 0) {
                line.usage(context.err());
                return MISTAKE;
            }
            return line.execute(args);
        } catch (OutOfMemoryError | StackOverflowError | LinkageError e) {
            return failed(context, e);
        } finally {
            context.close();
        }
    }

    /** Loads classes on a second core, while the options are being read. */
    private static void preload(Runnable work) {
        Thread thread = new Thread(work, "gavel-preload");
        thread.setDaemon(true);
        thread.start();
    }

    /** Returns a parser for the command that the arguments name, or else for all commands. */
    static CommandLine commandLine(CommandContext context, String... args) {
        Map<String, Supplier<Callable<Integer>>> commands = new LinkedHashMap<>();
        commands.put("run", () -> new RunCommand(context));
        commands.put("grade", () -> new GradeCommand(context));
        commands.put("similar", () -> new SimilarCommand(context));
        commands.put("stress", () -> new StressCommand(context));
        commands.put("new", () -> new NewCommand(context));
        commands.put("generate", () -> new GenerateCommand(context));
        commands.put("validate", () -> new ValidateCommand(context));
        commands.put("verify", () -> new VerifyCommand(context));
        commands.put("export", () -> new ExportCommand(context));
        commands.put("serve", () -> new ServeCommand(context));
        commands.put("worker", () -> new WorkerCommand(context));
        commands.put("doctor", () -> new DoctorCommand(context));
        commands.put("cache", () -> new CacheCommand(context));
        commands.put("prepare", () -> new PrepareCommand(context));
        if (args.length > 0 && commands.containsKey(args[0])) {
            // Reading a command's annotations takes time, so only the one that is called is read.
            commands.keySet().retainAll(Set.of(args[0]));
        }
        CommandLine line = new CommandLine(new Main());
        commands.forEach((name, command) -> line.addSubcommand(name, command.get()));
        line.setExpandAtFiles(false).setOut(context.out()).setErr(context.err());
        line.setColorScheme(CommandLine.Help.defaultColorScheme(
                context.colour() ? CommandLine.Help.Ansi.ON : CommandLine.Help.Ansi.OFF));
        line.setParameterExceptionHandler((e, all) -> wrongCall(context, e));
        line.setExecutionExceptionHandler((e, command, parsed) -> failed(context, e));
        return line;
    }

    private static int wrongCall(CommandContext context, CommandLine.ParameterException e) {
        context.complain(String.valueOf(e.getMessage()));
        CommandLine.UnmatchedArgumentException.printSuggestions(e, context.err());
        context.err().println("See " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help");
        return MISTAKE;
    }

    private static int failed(CommandContext context, Throwable e) {
        if (context.environment().containsKey("GAVEL_DEBUG")) {
            e.printStackTrace(context.err());
        }
        if (e instanceof UserError || e instanceof JudgeFailure || e instanceof InvalidPathException) {
            context.complain(String.valueOf(e.getMessage()));
            return e instanceof JudgeFailure ? FAILURE : MISTAKE;
        }
        if (!(e instanceof CancellationException)) {
            context.complain("Gavel itself failed: " + e + ". Please report it, with what GAVEL_DEBUG=1 prints.");
        }
        return FAILURE;
    }
}
