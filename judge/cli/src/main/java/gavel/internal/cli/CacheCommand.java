package gavel.internal.cli;

import gavel.internal.base.cache.Cache;
import gavel.internal.base.fault.Mistake;
import gavel.internal.base.json.Json;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.unit.Size;
import java.util.List;
import java.util.Map;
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
    private final Shell shell;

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

    CacheCommand(Shell shell) {
        this.shell = shell;
    }

    @Override
    public Integer call() {
        if (clear && trim != null) {
            throw new Mistake("Give either --trim or --clear.");
        }
        try (Cache cache = Cache.of(shell.environment())) {
            List<Cache.Share> before = cache.shares();
            Size target = clear ? new Size(0) : target(cache);
            if (clear) {
                cache.clear();
            } else if (trim != null) {
                cache.trim(target);
            }
            List<Cache.Share> shares = clear || trim != null ? cache.shares() : before;
            Size removed =
                    new Size(Math.max(0, total(before).bytes() - total(shares).bytes()));
            json.print(
                    shell,
                    () -> json(shares, cache.limit(), removed),
                    () -> text(shares, cache.limit())
                            + outcome(removed, total(shares).exceeds(target)));
        }
        return Main.WELL;
    }

    private Size target(Cache cache) {
        try {
            return trim == null || trim.isEmpty() ? cache.limit() : Size.parse(trim);
        } catch (IllegalArgumentException e) {
            throw new Mistake("--trim: " + e.getMessage());
        }
    }

    private static Size total(List<Cache.Share> shares) {
        return shares.stream().map(Cache.Share::size).reduce(new Size(0), Size::plus);
    }

    private String folder() {
        return Cache.defaultFolder(shell.environment()).toAbsolutePath().toString();
    }

    private Map<String, Object> json(List<Cache.Share> shares, Size limit, Size removed) {
        return Json.object(
                "version",
                1,
                "folder",
                folder(),
                "limitBytes",
                limit.bytes(),
                "bytes",
                total(shares).bytes(),
                "removedBytes",
                removed.bytes(),
                "kinds",
                shares.stream()
                        .map(share -> Json.object(
                                "kind",
                                share.kind(),
                                "entries",
                                share.entries(),
                                "bytes",
                                share.size().bytes()))
                        .toList());
    }

    private String text(List<Cache.Share> shares, Size limit) {
        Table table = new Table("lrr", false).row("kind", "entries", "size");
        shares.forEach(share -> table.row(share.kind(), share.entries(), share.size()));
        return (shares.isEmpty() ? "" : table + "\n") + Excerpt.printable(folder()) + " holds " + total(shares)
                + ". Its limit is " + limit + ".\n";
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
