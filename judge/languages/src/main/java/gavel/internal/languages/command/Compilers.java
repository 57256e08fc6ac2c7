package gavel.internal.languages.command;

import com.google.common.collect.Maps;
import com.google.common.io.ByteSource;
import gavel.internal.base.cache.Cache;
import gavel.internal.base.cache.Key;
import gavel.internal.base.cache.Scratch;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.unit.Size;
import gavel.internal.language.Language;
import gavel.internal.language.LanguageKeys;
import gavel.internal.program.CompileLimits;
import gavel.internal.program.Program;
import gavel.internal.sandbox.Command;
import gavel.internal.sandbox.Facts;
import gavel.internal.sandbox.Quota;
import gavel.internal.sandbox.Sandbox;
import gavel.internal.sandbox.WorkFolder;
import gavel.internal.submission.Rejected;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Runs languages' {@code compile} commands in the sandbox, and tells a source's fault from the toolchain's. */
public final class Compilers {
    public static final String SOURCES = "source";
    public static final Size STACK = Size.mib(64);

    /** The linker spends a third of its time on page faults, unless the C library takes memory in large pages. */
    private static final Map<String, String> LARGE_PAGES = Map.of(
            "GLIBC_TUNABLES",
            "glibc.malloc.hugetlb=1:glibc.malloc.top_pad=4194304:glibc.malloc.mmap_threshold=33554432");

    private final Cache cache;
    private final Sandbox sandbox;
    private final CompileLimits limits;
    private final CompilerHomes homes;
    private final Set<String> working = ConcurrentHashMap.newKeySet();

    public Compilers(Cache cache, Sandbox sandbox, CompileLimits limits) {
        this.cache = cache;
        this.sandbox = sandbox;
        this.limits = limits;
        homes = new CompilerHomes(cache, this::attempt);
    }

    public CompileLimits limits() {
        return limits;
    }

    /** Adds all of a language that decides what its compiler makes. */
    public static Key key(Key key, Language language) {
        key.with(language.toString());
        command(language, language.compile(), SOURCES, List.of(), "").arguments().stream()
                .limit(1)
                .map(File::new)
                .forEach(tool -> key.with(tool + " " + tool.lastModified() + " " + tool.length()));
        return key;
    }

    /** What the language's {@code run} command starts in this folder. */
    public static CommandProgram program(
            Language language, Path folder, List<String> sources, String main, ErrorReader errors) {
        Command run = command(language, language.run(), Program.MOUNT, sources, main);
        return new CommandProgram(language, folder, run.arguments(), run.toolchain(), WorkFolder.EMPTY, errors, null);
    }

    /** Fills in a command's placeholders. The files are seen under the given mount. */
    public static Command command(
            Language language, List<String> template, String mount, List<String> sources, String main) {
        String folder = Command.path(mount);
        List<String> words = new ArrayList<>();
        Path tool = null;
        for (String word : template) {
            if (word.equals("{sources}")) {
                sources.forEach(source -> words.add(folder + "/" + source));
            } else if (words.isEmpty() && !word.startsWith("{")) {
                tool = language.tool(word);
                words.add(tool.toString());
            } else {
                words.add(word.replace("{out}", mount.equals(SOURCES) ? Command.RESULTS : folder)
                        .replace("{folder}", folder)
                        .replace("{main}", folder + "/" + main));
            }
        }
        return new Command(words, Map.of(), language.folders(tool), true)
                .with(Maps.filterValues(
                        language.pairs(LanguageKeys.ENVIRONMENT), value -> !value.contains(CommandProgram.HEAP)));
    }

    /** A compiler's command, with what it may see. */
    public static Command compiling(Command command, Map<String, Path> mounts) {
        return command.asHelper(mounts).with(LARGE_PAGES);
    }

    /** One run, which ended by itself, well or not. A limit that it passed ends the whole build. */
    public Facts run(Language language, List<String> template, Path folder, List<String> sources, String main)
            throws IOException, Rejected {
        Facts facts = attempt(homes.warm(language, command(language, template, SOURCES, sources, main)), folder);
        if (facts.stop() == Facts.Stop.NONE && facts.signal() == 0) {
            return facts;
        }
        facts.close();
        requireWorking(language, language.compile());
        if (facts.starved() || facts.stop() == Facts.Stop.NONE) {
            throw new JudgeFailure(
                    "The compiler was killed or got no CPU time. Judge this again when the machine is quieter.");
        }
        throw limits.passed(facts.stop());
    }

    /** The refusal for a run that failed. */
    public Rejected refusal(Language language, List<String> template, Facts facts) throws IOException {
        requireWorking(language, template);
        if (!language.text(CommandKeys.WARM_UP).isEmpty()
                && facts.errors().toLowerCase(Locale.ROOT).contains("no space left on device")) {
            throw new JudgeFailure(
                    "The sandbox has too little room to build all the parts of " + language.name()
                            + "'s library that this program imports. Remove imports that it does not need, or judge it with --no-sandbox if you trust it.");
        }
        return new Rejected(CompilerMessages.of(facts, language));
    }

    private Facts attempt(Command command, Path sources) throws IOException {
        Scratch.share(sources);
        return sandbox.run(
                compiling(command, Map.of(SOURCES, sources)),
                new Quota(limits.time(), limits.wall(), limits.memory(), Size.mib(1), STACK),
                ByteSource.empty());
    }

    /** A compiler that lacks its headers or its back end fails just as it does on a bad source. */
    public void requireWorking(Language language, List<String> template) throws IOException {
        if (language.example().isEmpty() || working.contains(language.id())) {
            return;
        }
        String name = "example." + language.extensions().get(0);
        try (Scratch.Folder folder = cache.scratch().folder()) {
            Files.writeString(folder.path().resolve(name), language.example());
            try (Facts facts = attempt(
                    homes.warm(language, command(language, template, SOURCES, List.of(name), name)), folder.path())) {
                if (!facts.succeeded()) {
                    throw new JudgeFailure("The " + language.name()
                            + " toolchain fails even on a known good program. Install it in full"
                            + (language.words(LanguageKeys.STANDARDS).isEmpty()
                                    ? ""
                                    : ", and choose no standard that is newer than it is")
                            + ".\n"
                            + CompilerMessages.of(facts, language));
                }
            }
        }
        working.add(language.id());
    }
}
