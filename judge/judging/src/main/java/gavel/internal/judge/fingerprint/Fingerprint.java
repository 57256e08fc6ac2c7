package gavel.internal.judge.fingerprint;

import static java.util.stream.Collectors.joining;

import com.google.common.base.CaseFormat;
import gavel.internal.base.cache.Cache;
import gavel.internal.base.cache.Key;
import gavel.internal.language.Language;
import gavel.internal.language.Toolchains;
import gavel.internal.languages.jvm.runtime.Jdk;
import gavel.internal.sandbox.Sandbox;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All of an installation that can change a verdict: Gavel's code, the languages' definitions, and their toolchains' versions.
 * It holds no path or time of this machine, so two that are set up alike agree. Each part is found only when it is asked for.
 */
public final class Fingerprint {
    /**
     * What counts of one language.
     *
     * @param definition a hash of each of its keys in {@code languages.yaml}
     * @param toolchain the versions of its tools; empty if they are not installed
     * @param optional whether a machine may lack them
     */
    public record Part(String name, SortedMap<String, String> definition, String toolchain, boolean optional) {}

    private final Supplier<String> code;
    private final Toolchains toolchains;
    private final ToolVersions versions;
    private final Map<String, String> keys = new ConcurrentHashMap<>();

    /** @param code gives the {@link CodeHash} of all the judge's modules */
    public Fingerprint(Supplier<String> code, Toolchains toolchains, Sandbox sandbox, Cache cache) {
        this.code = code;
        this.toolchains = toolchains;
        versions = new ToolVersions(sandbox, cache);
    }

    /** A hash of the judge's code and of the module that this class is in. */
    public String codeWith(Class<?> more) {
        return Key.of(code(), CodeHash.of(List.of(more)));
    }

    /** Changes with the judge's code. */
    public String code() {
        return code.get();
    }

    /** Changes with the judge's code or this language. No other language's tools are asked. */
    public String key(Language language) {
        return keys.computeIfAbsent(language.id() + " " + language.name(), any -> Key.of(code(), of(language, false)));
    }

    /** By their ids, and the variants by their words. */
    public SortedMap<String, Part> languages() {
        SortedMap<String, Part> parts = new TreeMap<>();
        toolchains.languages().all().forEach(language -> parts.put(language.id(), of(language, language.isOptional())));
        toolchains.languages().variants().forEach((word, variant) -> parts.put(word, of(variant, true)));
        return parts;
    }

    private Part of(Language language, boolean optional) {
        return new Part(
                language.name(), components(language), language.isJava() ? jdks() : versions.of(language), optional);
    }

    /** The usual one, and then the one that serves for each other release of Java. */
    private String jdks() {
        SortedMap<Integer, String> byFeature = new TreeMap<>();
        List<Jdk> all = toolchains.jdks().all();
        all.forEach(jdk -> byFeature.putIfAbsent(jdk.feature(), jdk.version()));
        return Stream.concat(all.stream().limit(1).map(Jdk::version), byFeature.values().stream())
                .distinct()
                .collect(joining(", "));
    }

    /** By reflection, so that a new key of a language cannot be forgotten here. Keys are named as users write them. */
    private static SortedMap<String, String> components(Record record) {
        SortedMap<String, String> hashes = new TreeMap<>();
        for (RecordComponent component : record.getClass().getRecordComponents()) {
            try {
                Method accessor = component.getAccessor();
                accessor.setAccessible(true);
                Object value = accessor.invoke(record);
                if (value instanceof Record group) {
                    hashes.putAll(components(group));
                } else {
                    hashes.put(
                            CaseFormat.LOWER_CAMEL.to(CaseFormat.LOWER_HYPHEN, component.getName()),
                            hash(value).substring(0, 16));
                }
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        }
        return hashes;
    }

    /** The order of a set or a map can differ from one JVM to the next. */
    private static String hash(@Nullable Object value) {
        if (value instanceof Record record) {
            return Key.of(components(record));
        }
        if (value instanceof Map<?, ?> map) {
            return hash(map.entrySet().stream()
                    .map(entry -> hash(entry.getKey()) + hash(entry.getValue()))
                    .collect(Collectors.toSet()));
        }
        if (value instanceof Collection<?> items) {
            Stream<String> hashes = items.stream().map(Fingerprint::hash);
            return Key.of((items instanceof Set ? hashes.sorted() : hashes).toArray());
        }
        return value == null ? Key.of() : Key.of(value);
    }
}
