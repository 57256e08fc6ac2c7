package gavel.internal.author.doctor;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.ByteSource;
import gavel.internal.author.Finding;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.unit.Size;
import gavel.internal.sandbox.Command;
import gavel.internal.sandbox.Facts;
import gavel.internal.sandbox.Quota;
import gavel.internal.sandbox.Sandbox;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** Finds out whether the sandbox starts at all. */
public final class SandboxCheck {
    private final Sandbox sandbox;

    public SandboxCheck(Sandbox sandbox) {
        this.sandbox = sandbox;
    }

    /** Throws, with the cure, unless a program runs in it. */
    public void require() {
        Command command = new Command(List.of("/bin/cat"), Map.of(), List.of(), false);
        Quota quota = new Quota(Duration.ofSeconds(1), Duration.ofSeconds(30), Size.mib(64), Size.mib(1), Size.mib(8));
        try (Facts facts = sandbox.run(command, quota, ByteSource.wrap("echo".getBytes(UTF_8)))) {
            if (!facts.succeeded() || !Excerpt.of(facts.output(), 10).equals("echo")) {
                throw new JudgeFailure("Even /bin/cat does not run in it. " + facts.errors());
            }
        }
    }

    boolean isolated() {
        return sandbox.isolated();
    }

    Finding finding(String name) {
        require();
        return isolated()
                ? Finding.ok(name, "bubblewrap starts, with its seccomp filter")
                : new Finding(name, Finding.Status.WARN, "turned off by --no-sandbox");
    }
}
