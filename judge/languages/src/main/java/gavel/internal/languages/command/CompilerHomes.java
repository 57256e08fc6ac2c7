package gavel.internal.languages.command;

import gavel.internal.base.cache.Cache;
import gavel.internal.base.cache.Key;
import gavel.internal.base.cache.Scratch;
import gavel.internal.language.Language;
import gavel.internal.sandbox.Command;
import gavel.internal.sandbox.Facts;
import gavel.internal.sandbox.WorkFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Spares a compiler the building of its own library for each source. The language's {@code warm-up} is compiled once, and every
 * later compilation gets its own copy of what that left in the home folder. So nothing passes from one submission to another.
 *
 * <p>A sandbox has two small folders to write to, and such a compiler needs much room both at home and for temporary files. So each
 * gets one of the two.
 */
final class CompilerHomes {
    private static final String KIND = "compiler-home";

    /** Runs a compiler on the sources in a folder. */
    interface Runner {
        Facts run(Command command, Path sources) throws IOException;
    }

    private final Cache cache;
    private final Runner runner;
    private final Set<String> failed = ConcurrentHashMap.newKeySet();

    CompilerHomes(Cache cache, Runner runner) {
        this.cache = cache;
        this.runner = runner;
    }

    /** A command of this language's compiler, with its home. If the warm-up fails, that is empty, and the command only takes longer. */
    Command warm(Language language, Command command) {
        if (language.text(CommandKeys.WARM_UP).isEmpty()) {
            return command;
        }
        Command cold = command.with(Map.of("HOME", Command.WORK, "TMPDIR", Command.RESULTS));
        String key = Compilers.key(new Key(), language).done();
        try {
            return cold.in(WorkFolder.EMPTY.plus(List.of(cache.get(KIND, key, draft -> fill(draft, language, key)))));
        } catch (NotMade e) {
            return cold;
        }
    }

    private void fill(Path home, Language language, String key) throws IOException, NotMade {
        if (failed.contains(key)) {
            throw new NotMade();
        }
        String name = "warmup." + language.extensions().get(0);
        Command command = Compilers.command(language, language.compile(), Compilers.SOURCES, List.of(name), name)
                .with(Map.of("HOME", Command.RESULTS, "TMPDIR", Command.WORK));
        try (Scratch.Folder sources = cache.scratch().folder()) {
            Files.writeString(sources.path().resolve(name), language.text(CommandKeys.WARM_UP));
            try (Facts facts = runner.run(command, sources.path())) {
                if (!facts.succeeded() || facts.results().isEmpty()) {
                    failed.add(key);
                    throw new NotMade();
                }
                Scratch.copy(home, facts.results());
            }
        }
    }
}
