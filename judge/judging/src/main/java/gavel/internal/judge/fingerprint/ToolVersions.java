package gavel.internal.judge.fingerprint;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Suppliers;
import com.google.common.io.ByteSource;
import com.google.common.io.MoreFiles;
import gavel.internal.base.cache.Cache;
import gavel.internal.base.cache.Key;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.FileNames;
import gavel.internal.base.unit.Size;
import gavel.internal.language.Language;
import gavel.internal.sandbox.Command;
import gavel.internal.sandbox.Facts;
import gavel.internal.sandbox.Quota;
import gavel.internal.sandbox.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Asks compilers and interpreters for their versions, in the sandbox, and remembers each until the tool's file changes. */
final class ToolVersions {
    private static final List<String> QUESTIONS = List.of("--version", "-version", "version", "-v");
    private static final Pattern NUMBER = Pattern.compile("\\d\\.\\d");
    private static final String FILE = "version";

    /** The tool answered none of the questions. That is not cached, since it may only be broken for now. */
    private static final class Silent extends Exception {
        private static final long serialVersionUID = 1;
    }

    private final Sandbox sandbox;
    private final Cache cache;
    private final Map<String, Supplier<String>> known = new ConcurrentHashMap<>();

    ToolVersions(Sandbox sandbox, Cache cache) {
        this.sandbox = sandbox;
        this.cache = cache;
    }

    /** The versions of the tools that a language's commands start with. Empty if one of them is not installed. */
    String of(Language language) {
        List<Path> tools;
        try {
            tools = Stream.of(language.compile(), language.run())
                    .flatMap(command -> command.stream().limit(1))
                    .filter(word -> !word.startsWith("{"))
                    .map(language::tool)
                    .distinct()
                    .toList();
        } catch (JudgeFailure e) {
            return "";
        }
        return tools.stream().map(tool -> of(tool, language)).collect(joining(", "));
    }

    private String of(Path tool, Language language) {
        List<Path> mounts = language.folders(tool);
        try {
            String identity = Key.of(
                    tool, new TreeMap<>(Files.readAttributes(tool, "unix:ino,size,lastModifiedTime,ctime")), mounts);
            return known.computeIfAbsent(
                            identity,
                            any -> Suppliers.memoize(() -> find(tool, mounts, identity, language.isOptional())))
                    .get();
        } catch (IOException e) {
            throw new JudgeFailure("Looking at " + tool, e);
        }
    }

    private String find(Path tool, List<Path> mounts, String identity, boolean optional) {
        ByteSource content = MoreFiles.asByteSource(tool);
        try {
            try {
                // A script has options of its own, and what it starts can change while it stays the same.
                // But asking Kotlin's takes seconds, which no server should pay at each start.
                if (!optional && new String(content.slice(0, 2).read(), UTF_8).equals("#!")) {
                    return ask(tool, mounts) + " through " + byContent(content);
                }
                return Files.readString(cache.get(
                                "version", identity, draft -> Files.writeString(draft.resolve(FILE), ask(tool, mounts)))
                        .resolve(FILE));
            } catch (Silent e) {
                return byContent(content);
            }
        } catch (IOException e) {
            throw new JudgeFailure("Finding the version of " + tool, e);
        }
    }

    private static String byContent(ByteSource tool) throws IOException {
        return "a file with SHA-256 " + Key.ofContent(tool).substring(0, 16);
    }

    /** The first line with a version number. */
    private String ask(Path tool, List<Path> mounts) throws Silent {
        for (String question : QUESTIONS) {
            try (Facts facts = run(new Command(List.of(tool.toString(), question), Map.of(), mounts, true))) {
                if (facts.starved()) {
                    throw new JudgeFailure(
                            tool + " got no CPU time to tell its version. Try again when the machine is quieter.");
                }
                Optional<String> line = (Excerpt.of(facts.output(), 2000) + "\n" + facts.errors())
                        .replace(tool.toString(), FileNames.of(tool))
                        .lines()
                        .filter(NUMBER.asPredicate())
                        .findFirst();
                if (facts.succeeded() && line.isPresent()) {
                    return Excerpt.line(line.get().strip(), 200);
                }
            }
        }
        throw new Silent();
    }

    private Facts run(Command command) throws Silent {
        Quota quota =
                new Quota(Duration.ofSeconds(10), Duration.ofSeconds(30), Size.mib(1024), Size.mib(1), Size.mib(8));
        try {
            return sandbox.run(command, quota, ByteSource.empty());
        } catch (JudgeFailure e) {
            // One language that cannot start must not keep a server from judging the others.
            throw new Silent();
        }
    }
}
