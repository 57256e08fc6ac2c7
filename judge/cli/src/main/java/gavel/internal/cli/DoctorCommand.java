package gavel.internal.cli;

import gavel.internal.author.Findings;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "doctor", description = "Try the sandbox and every toolchain, and say how to cure what fails.")
final class DoctorCommand implements Callable<Integer> {
    private final CommandContext context;

    @Mixin
    private JsonOption json = new JsonOption();

    @Mixin
    private MachineOptions machine = new MachineOptions();

    DoctorCommand(CommandContext context) {
        this.context = context;
    }

    @Override
    public Integer call() {
        Findings findings = machine.service(context).doctor();
        json.print(context, findings::json, () -> FindingsView.of(findings, context.colour()));
        return findings.passed() ? Main.WELL : Main.FAILURE;
    }
}
