package gavel.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import gavel.api.Gavel;
import gavel.api.GavelException;
import gavel.internal.base.cache.Cache;
import gavel.internal.base.event.Event;
import gavel.internal.base.text.Excerpt;
import gavel.internal.engine.Engine;
import gavel.internal.engine.Settings;
import gavel.internal.judge.tools.ProblemPrograms;
import gavel.internal.problem.Problem;
import gavel.internal.problem.catalogue.Problems;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** A command's surroundings: its streams, its environment, and what it must close however it ends. */
final class Shell {
    private final PrintWriter out;
    private final PrintWriter err;
    private final Map<String, String> environment;
    private final boolean colour;
    private final StatusLine status;
    private final Deque<Runnable> toClose = new ArrayDeque<>();
    private @Nullable CompletableFuture<@Nullable Gavel> headStart;
    private Runnable lastWords = () -> {};

    /** {@code terminals} holds the digits of the streams that are terminals: 1, 2 or both. */
    Shell(Writer out, Writer err, Map<String, String> environment, String terminals) {
        this.out = new PrintWriter(out, true);
        this.err = new PrintWriter(err, true);
        this.environment = environment;
        boolean capable = !"dumb".equals(environment.get("TERM"));
        colour = capable
                && terminals.contains("1")
                && environment.getOrDefault("NO_COLOR", "").isEmpty();
        status = new StatusLine(this.err, capable && terminals.contains("2"));
    }

    /** Java cannot tell a terminal stream by stream, so the launcher script does. */
    static Shell ofProcess() {
        return new Shell(
                new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8),
                new OutputStreamWriter(new FileOutputStream(FileDescriptor.err), UTF_8),
                System.getenv(),
                System.getProperty("gavel.terminals", ""));
    }

    PrintWriter out() {
        return out;
    }

    PrintWriter err() {
        return err;
    }

    Map<String, String> environment() {
        return environment;
    }

    boolean colour() {
        return colour;
    }

    Problems problems() {
        return new Problems(
                Path.of(System.getProperty("gavel.home", "."), "testdata"), Cache.defaultFolder(environment));
    }

    Problem read(String problem) {
        return problems().read(problem);
    }

    /** The word as it must be typed in a shell. */
    static String quoted(Object word) {
        String text = Excerpt.printable(word.toString());
        return text.matches("[\\w./=:+,@-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
    }

    /** For the commands that the library does not cover. */
    Engine open(Settings settings) {
        Engine engine = new Engine(settings, status);
        onClose(engine::close);
        return engine;
    }

    Gavel library(Settings settings) {
        Gavel early = headStart == null ? null : headStart.join();
        return early != null && settings.equals(Settings.usual(environment)) ? early : newLibrary(settings);
    }

    private Gavel newLibrary(Settings settings) {
        Gavel opened = Gavel.open(new gavel.api.Settings()
                .jobs(settings.jobs())
                .cold(settings.cold())
                .sandbox(settings.sandboxed())
                .environment(environment)
                .listener(status::accept));
        onClose(opened::close);
        return opened;
    }

    /** Opens the library as usual, and starts its Java compiler while the options are still being read. */
    void anticipateJava() {
        headStart = CompletableFuture.supplyAsync(
                () -> {
                    try {
                        Gavel opened = newLibrary(Settings.usual(environment));
                        opened.warmUp();
                        return opened;
                    } catch (GavelException e) {
                        // The command meets the same fault, if it matters, and reports it in its place.
                        return null;
                    }
                },
                work -> new Thread(work, "gavel-head-start").start());
    }

    /** Gives a second core something to do while the options are being read. */
    void anticipateGrading() {
        Thread thread = new Thread(() -> Engine.rehearse(environment), "gavel-head-start");
        thread.setDaemon(true);
        thread.start();
    }

    ProblemPrograms open(Engine engine, Problem problem) {
        ProblemPrograms programs = engine.programsOf(problem);
        onClose(programs::close);
        return programs;
    }

    /** Runs at the end, also after Ctrl-C. The last one added runs first. */
    synchronized void onClose(Runnable action) {
        toClose.push(action);
    }

    /** Runs only after Ctrl-C or another signal, before anything is closed. */
    synchronized void onInterrupt(Runnable action) {
        lastWords = action;
    }

    synchronized void interrupt() {
        status.close();
        lastWords.run();
        closeAll();
    }

    void tell(Event event) {
        status.accept(event);
    }

    /** Prints a result. */
    void print(String text) {
        status.clear();
        out.println(text.stripTrailing());
    }

    void complain(String message) {
        status.clear();
        // A message about a wrong call may quote the broker's URL.
        err.println("gavel: " + Excerpt.printable(message).replaceAll("(?is)(amqps?:/*[^:@]*:).*@", "$1***@"));
    }

    void close() {
        if (headStart != null) {
            headStart.join();
        }
        closeAll();
    }

    private synchronized void closeAll() {
        lastWords = () -> {};
        while (!toClose.isEmpty()) {
            toClose.pop().run();
        }
        status.close();
        out.flush();
        err.flush();
    }
}
