package gavel.internal.bench;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A server, worker or broker that a benchmark has started. Closing it kills it with its children. */
record BackgroundProcess(Process process) implements AutoCloseable {
    /** Returns once the command has printed {@code ready}. */
    static BackgroundProcess start(Workspace work, String command, String ready)
            throws IOException, InterruptedException {
        String log = "log-" + System.nanoTime();
        work.write(log, "");
        BackgroundProcess service = new BackgroundProcess(work.start("export GAVEL_ADMIN_TOKEN=" + ServerClient.TEACHER
                + " GAVEL_WORKER_TOKEN=" + ServerClient.WORKER + "; exec " + command + " >" + log + " 2>&1"));
        for (int waited = 0; !work.read(log).contains(ready); waited++) {
            if (waited > 3000 || service.process.waitFor(100, TimeUnit.MILLISECONDS)) {
                service.close();
                throw new IOException(command + " did not start:\n" + work.read(log));
            }
        }
        return service;
    }

    /** Returns a port that was free just now. Most likely the three after it are free too. */
    static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    double cpuSeconds() {
        return (double) process.info().totalCpuDuration().orElseThrow().toMillis() / 1000;
    }

    @Override
    public void close() {
        List<ProcessHandle> children = process.descendants().toList();
        process.destroyForcibly().onExit().join();
        children.forEach(ProcessHandle::destroyForcibly);
    }
}
