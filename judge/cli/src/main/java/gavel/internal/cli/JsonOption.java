package gavel.internal.cli;

import gavel.internal.base.json.Json;
import java.util.function.Supplier;
import picocli.CommandLine.Option;

/** The choice between a result for people and one for programs. */
final class JsonOption {
    @Option(names = "--json", description = "Print one JSON object.")
    private boolean wanted;

    void print(CommandContext context, Supplier<Object> json, Supplier<String> text) {
        context.print(wanted ? Json.text(json.get()) : text.get());
    }
}
