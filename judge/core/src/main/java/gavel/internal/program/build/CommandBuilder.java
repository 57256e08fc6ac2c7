package gavel.internal.program.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.ByteSource;
import gavel.internal.base.cache.Cache;
import gavel.internal.base.cache.Key;
import gavel.internal.base.cache.Scratch;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.FileNames;
import gavel.internal.base.unit.Size;
import gavel.internal.program.Program;
import gavel.internal.sandbox.Command;
import gavel.internal.sandbox.Facts;
import gavel.internal.sandbox.Quota;
import gavel.internal.sandbox.Sandbox;
import gavel.internal.submission.Bundle;
import gavel.internal.submission.Rejected;
import gavel.internal.submission.language.Language;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Builds a program with its language's {@code compile} command. */
final class CommandBuilder {
    private static final String SOURCES = "source";
    private static final int LONGEST_MESSAGE = 6000;
    private static final int MOST_SOURCES = 200;

    private final Cache cache;
    private final Sandbox sandbox;
    private final CompileLimits limits;
    private final Set<String> working = ConcurrentHashMap.newKeySet();

    CommandBuilder(Cache cache, Sandbox sandbox, CompileLimits limits) {
        this.cache = cache;
        this.sandbox = sandbox;
        this.limits = limits;
    }

    List<Candidate> build(Bundle bundle, Language language) throws Rejected {
        List<String> notes = new ArrayList<>();
        SortedMap<String, byte[]> files = Sources.clean(
                bundle.sources(
                        path -> language.isSource(path) || language.companions().contains(FileNames.extension(path))),
                notes);
        List<String> sources =
                files.keySet().stream().filter(language::isSource).toList();
        if (sources.isEmpty() || sources.size() > MOST_SOURCES) {
            throw new Rejected(
                    bundle.name() + " has " + sources.size() + " source files. Hand in 1 to " + MOST_SOURCES + ".");
        }
        for (String path : files.keySet()) {
            if (!files.subMap(path + "/", path + "0").isEmpty()) {
                throw new Rejected(path + " is both a file and a folder. Rename one of them.");
            }
        }
        String main = language.entry().isEmpty() ? sources.get(0) : entry(language, sources, files);
        Command compile = command(language, language.compile(), SOURCES, sources, main);
        Command run = command(language, language.run(), Program.MOUNT, sources, main);
        Key key = new Key()
                .with(files)
                .with(compile.arguments().toString())
                .with(language.entry().toString());
        compile.arguments().stream()
                .limit(1)
                .map(File::new)
                .forEach(tool -> key.with(tool.lastModified() + " " + tool.length()));
        Path folder = cache.get("program", key.done(), draft -> {
            Scratch.write(draft, files);
            if (!compile.arguments().isEmpty()) {
                compile(language, compile, draft);
            }
        });
        Program program = new Program.Other(language, folder, run.arguments(), run.toolchain(), List.of());
        return List.of(new Candidate(main, new Built(program, notes), true, true));
    }

    /** The file with one of the usual names, or else the one file that no other mentions. */
    private static String entry(Language language, List<String> sources, Map<String, byte[]> files) throws Rejected {
        List<String> named = sources.stream()
                .filter(path -> language.entry().contains(path.toLowerCase(Locale.ROOT)))
                .toList();
        List<String> starts = named.size() == 1
                ? named
                : sources.stream().filter(path -> !isMentioned(path, files)).toList();
        if (starts.size() != 1) {
            throw new Rejected("It is not clear which of " + Excerpt.names(sources) + " to start. Name it "
                    + language.entry().get(0) + ".");
        }
        return starts.get(0);
    }

    private static boolean isMentioned(String path, Map<String, byte[]> files) {
        String stem = FileNames.withoutExtension(FileNames.last(path));
        Pattern word = Pattern.compile("\\b" + Pattern.quote(stem) + "\\b");
        return files.size() > 1
                && (stem.equals("__init__")
                        || files.entrySet().stream()
                                .anyMatch(other -> !other.getKey().equals(path)
                                        && word.matcher(new String(other.getValue(), UTF_8))
                                                .find()));
    }

    /** Fills in a command's placeholders. The files are seen under the given mount. */
    private static Command command(
            Language language, List<String> template, String mount, List<String> sources, String main) {
        String folder = Command.path(mount);
        List<String> words = new ArrayList<>();
        List<Path> toolchain = new ArrayList<>(language.mounts());
        for (String word : template) {
            if (word.equals("{sources}")) {
                sources.forEach(source -> words.add(folder + "/" + source));
            } else if (words.isEmpty() && !word.startsWith("{")) {
                Path tool = language.tool(word);
                words.add(tool.toString());
                if (tool.startsWith("/usr/local")) {
                    Stream.of("bin", "lib", "lib64", "libexec", "include")
                            .forEach(part -> toolchain.add(Path.of("/usr/local", part)));
                }
            } else {
                words.add(word.replace("{out}", mount.equals(SOURCES) ? Command.RESULTS : folder)
                        .replace("{folder}", folder)
                        .replace("{main}", folder + "/" + main));
            }
        }
        return new Command(words, Map.of(), toolchain, true);
    }

    /** Puts what the compiler writes beside the sources. */
    private void compile(Language language, Command command, Path sources) throws IOException, Rejected {
        try (Facts facts = attempt(command, sources)) {
            if (facts.succeeded()) {
                Scratch.copy(sources, facts.results());
                return;
            }
            requireWorking(language);
            if (facts.starved() || (facts.signal() != 0 && facts.stop() == Facts.Stop.NONE)) {
                throw new JudgeFailure(
                        "The compiler was killed or got no CPU time. Judge this again when the machine is quieter.");
            }
            if (facts.stop() != Facts.Stop.NONE) {
                throw limits.passed(facts.stop());
            }
            throw new Rejected(messages(facts));
        }
    }

    private Facts attempt(Command command, Path sources) throws IOException {
        Scratch.share(sources);
        return sandbox.run(
                new Command(command.arguments(), Map.of(SOURCES, sources), command.toolchain(), true),
                new Quota(limits.time(), limits.wall(), limits.memory(), Size.mib(1), Size.mib(64)),
                ByteSource.empty());
    }

    private static String messages(Facts facts) {
        String all = Excerpt.of(facts.output(), LONGEST_MESSAGE) + facts.errors();
        return Excerpt.block(
                all.replaceAll("(?:/gavel|/\\S+/scratch/\\w+/\\d+)/" + SOURCES + "/", "")
                        .strip(),
                LONGEST_MESSAGE);
    }

    /** A compiler that lacks its headers or its back end fails just as it does on a bad source. */
    private void requireWorking(Language language) throws IOException {
        if (language.example().isEmpty() || working.contains(language.id())) {
            return;
        }
        String name = "example." + language.extensions().get(0);
        try (Scratch.Folder folder = cache.scratch().folder()) {
            Files.writeString(folder.path().resolve(name), language.example());
            try (Facts facts =
                    attempt(command(language, language.compile(), SOURCES, List.of(name), name), folder.path())) {
                if (!facts.succeeded()) {
                    throw new JudgeFailure("The " + language.name()
                            + " toolchain fails even on a known good program. Install it in full.\n" + messages(facts));
                }
            }
        }
        working.add(language.id());
    }
}
