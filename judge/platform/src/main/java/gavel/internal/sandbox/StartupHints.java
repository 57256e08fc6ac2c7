package gavel.internal.sandbox;

import gavel.internal.base.text.Excerpt;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** What to tell someone whose sandbox does not start. */
final class StartupHints {
    private static final String WITHOUT = "\nFor code that you trust, --no-sandbox judges without isolation.";

    private StartupHints() {}

    static String notLinux() {
        return "The sandbox needs Linux, and this is " + System.getProperty("os.name") + ". Use a Linux machine or VM."
                + WITHOUT;
    }

    static String noBubblewrap() {
        return "The sandbox needs bubblewrap, and no bwrap is on the PATH. Install it: sudo apt-get install bubblewrap"
                + WITHOUT;
    }

    static String oldBubblewrap(Object file) {
        return file
                + " is too old: the sandbox needs bubblewrap 0.5 or later. Install a newer one, and put it first on the PATH."
                + WITHOUT;
    }

    /** Explains bubblewrap's or the supervisor's last words, by what the files under {@code root} say of the machine. */
    static String of(String words, Path root) {
        if (words.isBlank()) {
            return "The sandbox ended without a report. It may have been killed, or the machine may be out of memory.";
        }
        String failed = "The sandbox could not start: " + Excerpt.line(words, 400) + "\n";
        if (words.contains("Unknown option")) {
            return oldBubblewrap("bwrap");
        }
        if (!words.matches("(?i).*(namespace|uid map|loopback|mount|pivot_root|slave|capset|not permitted).*")) {
            return failed + "Run gavel doctor to try each part.";
        }
        if (Files.exists(root.resolve(".dockerenv")) || Files.exists(root.resolve("run/.containerenv"))) {
            return failed
                    + "A container forbids namespaces by default. Start it with: --security-opt seccomp=unconfined"
                    + " --security-opt apparmor=unconfined --security-opt systempaths=unconfined" + WITHOUT;
        }
        if (setting(root, "kernel/apparmor_restrict_unprivileged_userns").equals("1")) {
            return failed + "Ubuntu's AppArmor restricts user namespaces. Allow them for bubblewrap alone:\n"
                    + "  echo 'abi <abi/4.0>, profile gavel-bwrap /usr/bin/bwrap flags=(unconfined) { userns, }'"
                    + " | sudo tee /etc/apparmor.d/gavel-bwrap\n"
                    + "  sudo apparmor_parser -r /etc/apparmor.d/gavel-bwrap" + WITHOUT;
        }
        if (setting(root, "kernel/unprivileged_userns_clone").equals("0")) {
            return failed + "User namespaces are off. Turn them on: sudo sysctl kernel.unprivileged_userns_clone=1"
                    + WITHOUT;
        }
        if (setting(root, "user/max_user_namespaces").equals("0")) {
            return failed + "User namespaces are off. Turn them on: sudo sysctl user.max_user_namespaces=10000"
                    + WITHOUT;
        }
        return failed + "This machine does not let Gavel make user namespaces. Ask its administrator to allow them."
                + WITHOUT;
    }

    private static String setting(Path root, String name) {
        try (Stream<String> lines = Files.lines(root.resolve("proc/sys").resolve(name))) {
            return lines.findFirst().orElse("");
        } catch (IOException | UncheckedIOException e) {
            return "";
        }
    }
}
