package gavel.internal.languages.cfamily;

import com.google.common.base.Splitter;
import com.google.common.io.ByteSource;
import com.google.common.io.MoreFiles;
import com.google.common.io.Resources;
import gavel.internal.base.cache.Cache;
import gavel.internal.base.cache.Key;
import gavel.internal.base.cache.Scratch;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.file.Contents;
import gavel.internal.language.Language;
import gavel.internal.language.Languages;
import gavel.internal.languages.command.CommandProgram;
import gavel.internal.languages.command.Compilers;
import gavel.internal.languages.command.Sources;
import gavel.internal.program.Limits;
import gavel.internal.program.Program;
import gavel.internal.run.Sanitizers;
import gavel.internal.sandbox.Facts;
import gavel.internal.sandbox.Quota;
import gavel.internal.sandbox.Sandbox;
import gavel.internal.submission.Rejected;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds a C or C++ program again, with the flags that its language has under {@code sanitizing}. */
final class SanitizedBuilds implements Sanitizers {
    /** The result file that watch-scanf.c leaves. */
    private static final String PAST_THE_END = "past-the-end";

    private static final String WATCHER = "watch-scanf.c";
    private static final String WRAP = "-Wl,--wrap=__isoc99_scanf,--wrap=__isoc23_scanf";

    /** These also stop a program at what need not make it crash, such as an overflow. */
    private static final List<String> STRICT =
            List.of("-fsanitize=undefined,float-cast-overflow", "-fno-sanitize-recover=all", "-D_GLIBCXX_ASSERTIONS");

    /** In a cache entry, the names of the program's own files. It is empty if the build failed, which is then not tried again. */
    private static final String FILES = "files";

    private static final String BUILT = "built";

    private final Cache cache;
    private final Sandbox sandbox;
    private final Compilers compilers;
    private final Languages languages;

    SanitizedBuilds(Cache cache, Sandbox sandbox, Compilers compilers, Languages languages) {
        this.cache = cache;
        this.sandbox = sandbox;
        this.compilers = compilers;
        this.languages = languages;
    }

    @Override
    public Findings locate(Program program, List<String> args, ByteSource input, Limits limits) {
        return of(program, List.of())
                .map(built -> {
                    Limits room = built.room(limits);
                    Quota quota = new Quota(
                            room.time(), room.time().multipliedBy(2), room.memory(), limits.output(), limits.memory());
                    try (Facts facts = sandbox.run(built.program().command(args, room.memory()), quota, input)) {
                        return new Findings(
                                built.site(facts).orElse(null), facts.results().containsKey(PAST_THE_END));
                    }
                })
                .orElse(Findings.NONE);
    }

    @Override
    public Optional<Checked> strict(Program program) {
        return of(program, STRICT).map(Checked.class::cast);
    }

    /** Returns nothing if the program's language has no such flags, or its compiler lacks the sanitizers. */
    private Optional<SanitizedBuild> of(Program program, List<String> flags) {
        CommandProgram plain = (CommandProgram) program;
        if (plain.language().words(NativeSupport.SANITIZING).isEmpty()) {
            return Optional.empty();
        }
        byte[] watcher = Contents.read(Resources.asByteSource(Resources.getResource(SanitizedBuilds.class, WATCHER)));
        // The plain program's folder is named for its sources, its flags and its compiler.
        String key = new Key()
                .with(plain.folder().toString())
                .with(watcher)
                .with(String.join(" ", flags))
                .done();
        Path entry = cache.get(
                "program",
                key,
                draft -> Files.writeString(
                        draft.resolve(FILES), String.join("\0", build(plain, flags, watcher, draft))));
        try {
            Set<String> files = Set.copyOf(
                    Splitter.on('\0').omitEmptyStrings().splitToList(Files.readString(entry.resolve(FILES))));
            return files.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new SanitizedBuild(plain.at(entry.resolve(BUILT)), files));
        } catch (IOException e) {
            throw new JudgeFailure("Reading a compiled program", e);
        }
    }

    private Set<String> build(CommandProgram plain, List<String> flags, byte[] watcher, Path draft) throws IOException {
        Map<String, ByteSource> files = new TreeMap<>();
        Path kept = Recipe.sourcesOf(plain.folder());
        try (Stream<Path> walk = Files.walk(kept)) {
            walk.filter(Files::isRegularFile)
                    .forEach(file -> files.put(kept.relativize(file).toString(), MoreFiles.asByteSource(file)));
        }
        try (Scratch.Folder work = cache.scratch().folder()) {
            Scratch.copy(work.path(), files);
            Scratch.write(work.path(), Map.of(Sources.OWN + WATCHER, watcher));
            Gcc gcc = new Gcc(compilers, null, work.path());
            List<String> parts = new ArrayList<>();
            for (Map.Entry<String, Language> source :
                    Recipe.of(plain.folder(), languages).languages().entrySet()) {
                Language language = source.getValue();
                if (language.id().equals(plain.language().id())) {
                    parts.add(source.getKey());
                } else {
                    String folder = Sources.OWN + parts.size();
                    gcc.sanitize(
                            language,
                            List.of(source.getKey()),
                            plus(flags, "-c"),
                            work.path().resolve(folder));
                    // The linker takes a file without an extension for an object file.
                    for (Path object : MoreFiles.listFiles(work.path().resolve(folder))) {
                        parts.add(folder + "/" + object.getFileName());
                    }
                }
            }
            parts.add(Sources.OWN + WATCHER);
            gcc.sanitize(plain.language(), parts, plus(flags, WRAP), draft.resolve(BUILT));
            return files.keySet().stream()
                    .filter(path -> !path.startsWith(Sources.OWN))
                    .collect(Collectors.toSet());
        } catch (Rejected e) {
            return Set.of();
        }
    }

    private static List<String> plus(List<String> flags, String flag) {
        return Stream.concat(flags.stream(), Stream.of(flag)).toList();
    }
}
