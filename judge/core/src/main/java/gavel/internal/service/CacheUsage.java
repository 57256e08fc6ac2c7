package gavel.internal.service;

import static java.util.Objects.requireNonNullElse;

import gavel.internal.base.cache.Cache;
import gavel.internal.base.unit.Size;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What the cache holds. Its JSON is what {@code cache --json} prints. It needs no {@link GavelService}, so it works on a machine that
 * cannot judge.
 *
 * @param removedBytes how much less it holds than before the call
 */
public record CacheUsage(int version, Path folder, long limitBytes, long bytes, long removedBytes, List<Kind> kinds) {
    public record Kind(String kind, int entries, long bytes) {}

    public static CacheUsage measure(Map<String, String> environment) {
        return after(environment, null);
    }

    public static CacheUsage clear(Map<String, String> environment) {
        return after(environment, Cache::clear);
    }

    /** Removes what was used longest ago, until {@code size} is left, or else the cache's limit. */
    public static CacheUsage trim(Map<String, String> environment, @Nullable Size size) {
        return after(environment, cache -> cache.trim(requireNonNullElse(size, cache.limit())));
    }

    private static CacheUsage after(Map<String, String> environment, @Nullable Consumer<Cache> removal) {
        try (Cache cache = Cache.of(environment)) {
            List<Kind> kinds = kinds(cache);
            long before = total(kinds);
            if (removal != null) {
                removal.accept(cache);
                kinds = kinds(cache);
            }
            Path folder = Cache.defaultFolder(environment).toAbsolutePath();
            return new CacheUsage(
                    1, folder, cache.limit().bytes(), total(kinds), Math.max(0, before - total(kinds)), kinds);
        }
    }

    private static List<Kind> kinds(Cache cache) {
        return cache.shares().stream()
                .map(share ->
                        new Kind(share.kind(), share.entries(), share.size().bytes()))
                .toList();
    }

    private static long total(List<Kind> kinds) {
        return kinds.stream().mapToLong(Kind::bytes).sum();
    }
}
