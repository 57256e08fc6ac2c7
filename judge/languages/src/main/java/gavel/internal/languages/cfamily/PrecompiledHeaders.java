package gavel.internal.languages.cfamily;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.io.ByteSource;
import com.google.common.io.MoreFiles;
import gavel.internal.base.cache.Cache;
import gavel.internal.base.cache.Key;
import gavel.internal.base.cache.Scratch;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.unit.Size;
import gavel.internal.language.Language;
import gavel.internal.languages.command.CompilerMessages;
import gavel.internal.languages.command.Compilers;
import gavel.internal.languages.command.NotMade;
import gavel.internal.program.CompileLimits;
import gavel.internal.sandbox.Command;
import gavel.internal.sandbox.Facts;
import gavel.internal.sandbox.Quota;
import gavel.internal.sandbox.Sandbox;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/**
 * Spares gcc the parsing of a large header with which many sources begin. There is one for each compiler, command and
 * header, made from Gavel's own text when a second source asks for it.
 *
 * <p>Whether one is there depends on what was compiled before, so it must decide nothing. It is made within half of
 * the limits and used within less than the other half, so what compiles with it would also compile without.
 */
final class PrecompiledHeaders {
    static final String KIND = "header";

    private static final String MOUNT = "headers";
    private static final String FILE = "list";

    /** gcc must seek in what it writes, and only standard output may be that large. */
    private static final String STANDARD_OUTPUT = "/proc/self/fd/1";

    private static final Size LARGEST = Size.mib(512);

    /** A smaller cache would keep little else. */
    private static final Size LEAST_CACHE = Size.mib(1024);

    /** Standard error up to this many characters has not been cut. */
    private static final int UNCUT = 12_000;

    private final Cache cache;
    private final Sandbox sandbox;
    private final CompileLimits limits;
    private final boolean wanted;
    private final Set<String> failed = ConcurrentHashMap.newKeySet();
    private final Set<String> underWay = ConcurrentHashMap.newKeySet();
    private final AtomicInteger served = new AtomicInteger();

    PrecompiledHeaders(Cache cache, Sandbox sandbox, CompileLimits limits, boolean wanted) {
        this.cache = cache;
        this.sandbox = sandbox;
        this.limits = limits;
        this.wanted = wanted && cache.limit().bytes() >= LEAST_CACHE.bytes();
    }

    /** How many compilations {@link #compile} has answered. */
    int served() {
        return served.get();
    }

    /**
     * Compiles a source that is alone in its folder, so that no file can stand in for one of the system's. Empty unless
     * that succeeds with nothing to tell the student: gcc forgets which warnings a precompiled header turns off, and
     * names Gavel's file among those that include it.
     */
    Optional<Facts> compile(Language language, List<String> command, Path folder, String source) throws IOException {
        if (!wanted
                || language.words(NativeSupport.PRECOMPILED).isEmpty()
                || Scratch.share(folder).size() != 1) {
            return Optional.empty();
        }
        byte[] text = Files.readAllBytes(folder.resolve(source));
        Optional<Path> header = CSource.openingInclude(new String(text, ISO_8859_1))
                .filter(language.words(NativeSupport.PRECOMPILED)::contains)
                .flatMap(name -> find(language, command, name, Key.ofContent(text)));
        if (header.isEmpty()) {
            return Optional.empty();
        }
        Facts facts = run(
                language,
                plus(command, "-I" + Command.path(MOUNT)),
                source,
                Map.of(Compilers.SOURCES, folder, MOUNT, header.get()),
                quota(4, Size.mib(1)));
        if (facts.succeeded()
                && facts.errors().length() <= UNCUT
                && CompilerMessages.warnings(facts.errors()).isEmpty()) {
            served.incrementAndGet();
            return Optional.of(facts);
        }
        facts.close();
        return Optional.empty();
    }

    /** The folder in which gcc finds it. Making it takes longer than one compilation, so the first source goes without, and only the one that makes it waits. */
    private Optional<Path> find(Language language, List<String> command, String name, String asker) {
        String key = Compilers.key(new Key(), language)
                .with(command.toString())
                .with(name)
                .with(limits.toString())
                .done();
        try {
            if (failed.contains(key)
                    || underWay.contains(key)
                    || remembered(Key.of(key, "first"), file -> Files.writeString(file, asker))
                            .equals(asker)) {
                return Optional.empty();
            }
            String parts =
                    remembered(Key.of(key, "parts"), file -> write(language, plus(command, "-M"), name, key, file));
            return Optional.of(cache.get(KIND, Key.of(key, stamps(parts)), draft -> {
                underWay.add(key);
                try {
                    write(language, command, name, key, draft.resolve(name + ".gch"));
                } finally {
                    underWay.remove(key);
                }
            }));
        } catch (NotMade | IOException | JudgeFailure e) {
            // If the disk is full or the sandbox is broken, the ordinary compilation says so.
            failed.add(key);
            return Optional.empty();
        }
    }

    private String remembered(String key, Cache.Maker<NotMade> writer) throws IOException, NotMade {
        return Files.readString(
                cache.get(KIND, key, draft -> writer.make(draft.resolve(FILE))).resolve(FILE));
    }

    /** A hash of the sizes and times of the files in a rule for make. gcc does not notice that they have changed, as they do when a library is updated. */
    private static String stamps(String rule) {
        Key key = new Key();
        for (String word : Splitter.on(CharMatcher.whitespace()).split(rule)) {
            if (word.startsWith("/")) {
                File file = new File(word);
                key.with(word + " " + file.lastModified() + " " + file.length());
            }
        }
        return key.done();
    }

    /** Keeps what the command makes of a header that only includes the named one. */
    private void write(Language language, List<String> command, String name, String key, Path file)
            throws IOException, NotMade {
        List<String> words = new ArrayList<>();
        for (String word : command) {
            if (word.equals("{sources}")) {
                words.addAll(List.of("-x", "c++-header", "-dumpdir", "{out}/"));
            }
            words.add(word.startsWith("{out}") ? STANDARD_OUTPUT : word);
        }
        String own = "gavel-opening.h";
        try (Scratch.Folder folder = cache.scratch().folder()) {
            Files.writeString(folder.path().resolve(own), "#include <" + name + ">\n");
            Scratch.share(folder.path());
            // Another job may have waited for this one's turn at making it.
            if (failed.contains(key)) {
                throw new NotMade();
            }
            try (Facts facts = run(language, words, own, Map.of(Compilers.SOURCES, folder.path()), quota(2, LARGEST))) {
                if (!facts.succeeded() || facts.output().size() == 0) {
                    failed.add(key);
                    throw new NotMade();
                }
                Files.createDirectories(file.getParent());
                facts.output().copyTo(MoreFiles.asByteSink(file));
            }
        }
    }

    private Facts run(Language language, List<String> template, String source, Map<String, Path> mounts, Quota quota) {
        Command command = Compilers.command(language, template, Compilers.SOURCES, List.of(source), source);
        return sandbox.run(Compilers.compiling(command, mounts), quota, ByteSource.empty());
    }

    /** A quota of this share of the limits for compiling. */
    private Quota quota(int part, Size output) {
        return new Quota(
                limits.time().dividedBy(part),
                limits.wall().dividedBy(part),
                new Size(limits.memory().bytes() / part),
                output,
                Compilers.STACK);
    }

    private static List<String> plus(List<String> command, String flag) {
        return Stream.concat(command.stream(), Stream.of(flag)).toList();
    }
}
