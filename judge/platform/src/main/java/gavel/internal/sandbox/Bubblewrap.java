package gavel.internal.sandbox;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.base.Splitter;
import gavel.internal.base.fault.JudgeFailure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** New namespaces, in which nothing of the host is writable and only programs, libraries and their data are visible. */
final class Bubblewrap implements Isolation {
    /** Not all of /usr: people keep their own files in /usr/src, /usr/share and /usr/local. */
    private static final List<String> SYSTEM = List.of(
            "/usr/bin",
            "/usr/lib",
            "/usr/lib64",
            "/usr/libexec",
            "/usr/include",
            "/bin",
            "/lib",
            "/lib64",
            "/etc/ld.so.cache",
            // Only links. Debian reaches compilers and numeric libraries through them.
            "/etc/alternatives",
            "/usr/share/zoneinfo",
            "/usr/share/dict/words");

    private static final long SCRATCH_BYTES = 64 << 20;

    /** Semaphores are files there, and Python's pools of threads use them. */
    private static final String SHARED_MEMORY = "/dev/shm";

    private final Path bwrap;
    private final List<String> common = new ArrayList<>();

    Bubblewrap(Map<String, String> environment) throws IOException {
        bwrap = find(environment.getOrDefault("PATH", "/usr/bin"));
        // Asking for its version would cost a process.
        String program = new String(Files.readAllBytes(bwrap), ISO_8859_1);
        if (program.contains("--unshare-pid") && !program.contains("--perms")) {
            throw new JudgeFailure(StartupHints.oldBubblewrap(bwrap));
        }
        add(common, "--unshare-pid --unshare-net --unshare-ipc --unshare-uts --unshare-cgroup-try --as-pid-1");
        // enter.c opens the files that are given by number: root's user namespace, and those for /etc.
        boolean root = Integer.valueOf(0).equals(Files.getAttribute(Path.of("/proc/self"), "unix:uid"));
        add(common, (root ? "--userns 8" : "--unshare-user") + " --uid 65534 --gid 65534 --cap-drop ALL");
        add(common, "--hostname gavel --proc /proc --dev /dev --remount-ro /dev");
        add(common, "--file 5 /etc/passwd --file 6 /etc/group --file 7 /etc/hosts");
        for (String name : SYSTEM) {
            Path path = Path.of(name);
            if (Files.isSymbolicLink(path) && Files.isDirectory(path)) {
                common.addAll(List.of("--symlink", Files.readSymbolicLink(path).toString(), name));
            } else if (Files.exists(path)) {
                common.addAll(List.of("--ro-bind", name, name));
            }
        }
        // Before 0.7 there is no --size, and only the supervisor watches the scratch folders.
        for (String folder : List.of(Command.WORK, Command.RESULTS, SHARED_MEMORY)) {
            long bytes = folder.equals(SHARED_MEMORY) ? 1 << 20 : SCRATCH_BYTES;
            add(
                    common,
                    "--perms 0777 " + (program.contains("--size") ? "--size " + bytes + " " : "") + "--tmpfs "
                            + folder);
        }
        // Tests that were written for Gradescope know their folders by these names.
        for (String link : List.of("/tmp", "/autograder/source", "/autograder/submission", "/autograder/results")) {
            add(common, "--symlink " + Command.WORK + " " + link);
        }
        add(common, "--chdir " + Command.WORK);
    }

    private static void add(List<String> arguments, String words) {
        Splitter.on(' ').split(words).forEach(arguments::add);
    }

    private static Path find(String searchPath) {
        if (!System.getProperty("os.name").equals("Linux")) {
            throw new JudgeFailure(StartupHints.notLinux());
        }
        for (String folder : Splitter.on(':').omitEmptyStrings().split(searchPath)) {
            Path file = Path.of(folder, "bwrap").toAbsolutePath();
            if (Files.isExecutable(file)) {
                return file;
            }
        }
        throw new JudgeFailure(StartupHints.noBubblewrap());
    }

    @Override
    public Prepared prepare(Path supervisor, List<String> watch, Command command) {
        List<String> arguments = new ArrayList<>(List.of(supervisor.toString(), "enter", bwrap.toString()));
        arguments.addAll(common);
        arguments.addAll(List.of("--setenv", "HOME", command.variables().getOrDefault("HOME", Command.WORK)));
        for (Path folder : command.toolchain()) {
            if (SYSTEM.stream().noneMatch(folder::startsWith)) {
                arguments.addAll(List.of("--ro-bind-try", folder.toString(), folder.toString()));
            }
        }
        command.mounts()
                .forEach((name, path) -> arguments.addAll(List.of("--ro-bind", path.toString(), Command.path(name))));
        String inside = Command.path(Supervisor.MOUNT);
        arguments.addAll(List.of("--ro-bind", String.valueOf(supervisor.getParent()), inside, "--remount-ro", "/"));
        arguments.add(inside + "/" + supervisor.getFileName());
        arguments.addAll(watch);
        arguments.addAll(command.arguments());
        return new Prepared(new ProcessBuilder(arguments), command.variables(), 3, () -> {});
    }
}
