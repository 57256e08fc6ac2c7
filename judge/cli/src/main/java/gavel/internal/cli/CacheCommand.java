package gavel.internal.cli;

import com.google.common.base.Strings;
import gavel.internal.base.fault.UserError;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.unit.Size;
import gavel.internal.service.CacheUsage;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "cache",
        description = "Show how much the cache holds, or make it smaller.",
        footer = "%nGAVEL_CACHE names its folder, and GAVEL_CACHE_LIMIT its limit, such as 500MiB."
                + "%nWhat a running Gavel uses is never removed.")
final class CacheCommand implements Callable<Integer> {
    private final CommandContext context;

    @Option(
            names = "--trim",
            arity = "0..1",
            paramLabel = "SIZE",
            description = "Remove what was used longest ago, until SIZE is left. Default: the limit.")
    private @Nullable String trim;

    @Option(names = "--clear", description = "Remove everything.")
    private boolean clear;

    @Mixin
    private JsonOption json = new JsonOption();

    CacheCommand(CommandContext context) {
        this.context = context;
    }

    @Override
    public Integer call() {
        if (clear && trim != null) {
            throw new UserError("Give either --trim or --clear.");
        }
        Size wanted = JudgingOptions.parse("--trim", Strings.emptyToNull(trim), Size::parse);
        CacheUsage usage = clear
                ? CacheUsage.clear(context.environment())
                : trim != null
                        ? CacheUsage.trim(context.environment(), wanted)
                        : CacheUsage.measure(context.environment());
        long target = clear ? 0 : wanted == null ? usage.limitBytes() : wanted.bytes();
        json.print(
                context,
                () -> usage,
                () -> text(usage) + outcome(new Size(usage.removedBytes()), usage.bytes() > target));
        return Main.WELL;
    }

    private static String text(CacheUsage usage) {
        Table table = new Table("lrr", false).row("kind", "entries", "size");
        usage.kinds().forEach(kind -> table.row(kind.kind(), kind.entries(), new Size(kind.bytes())));
        return (usage.kinds().isEmpty() ? "" : table + "\n")
                + Excerpt.printable(usage.folder().toString()) + " holds " + new Size(usage.bytes()) + ". Its limit is "
                + new Size(usage.limitBytes()) + ".\n";
    }

    private String outcome(Size removed, boolean tooMuchLeft) {
        if (!clear && trim == null) {
            return tooMuchLeft ? "Run gavel cache --trim to bring it within that." : "";
        }
        return "Removed " + removed + "."
                + (tooMuchLeft
                        ? " The rest is in use by a running Gavel" + (clear ? "." : ", or is a derived time limit.")
                        : "");
    }
}
