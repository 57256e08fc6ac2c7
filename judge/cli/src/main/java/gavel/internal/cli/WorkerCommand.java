package gavel.internal.cli;

import gavel.internal.base.text.Excerpt;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "worker",
        description = "Judge for a server that was started with --broker.",
        footer = "%nIt needs the server's GAVEL_WORKER_TOKEN. On SIGTERM or Ctrl-C it finishes the jobs in hand.")
final class WorkerCommand implements Callable<Integer> {
    private final CommandContext context;

    @Option(names = "--server", required = true, paramLabel = "URL", description = "The server's address.")
    private String server = "";

    @Option(
            names = "--name",
            paramLabel = "NAME",
            description = "How results name this worker. Default: its host and process id.")
    private @Nullable String name;

    @Mixin
    private BrokerOptions broker = new BrokerOptions();

    @Mixin
    private MachineOptions machine = new MachineOptions();

    WorkerCommand(CommandContext context) {
        this.context = context;
    }

    @Override
    public Integer call() throws InterruptedException {
        URI address = BrokerOptions.address("--server", server);
        String called = name == null ? host() + "-" + ProcessHandle.current().pid() : Excerpt.line(name, 80);
        return ServerLauncher.open(context, machine.sandboxed(context), broker).work(address, called);
    }

    /** Reads the host's name from the kernel, because Java would ask a name server. */
    private static String host() {
        try {
            return Files.readString(Path.of("/proc/sys/kernel/hostname")).strip();
        } catch (IOException e) {
            return "worker";
        }
    }
}
