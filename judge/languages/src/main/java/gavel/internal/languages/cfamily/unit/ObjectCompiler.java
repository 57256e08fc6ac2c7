package gavel.internal.languages.cfamily.unit;

import com.google.common.base.Suppliers;
import com.google.common.collect.Maps;
import com.google.common.io.MoreFiles;
import gavel.internal.base.cache.Cache;
import gavel.internal.base.cache.Key;
import gavel.internal.base.cache.Scratch;
import gavel.internal.base.file.Contents;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.FileNames;
import gavel.internal.language.Language;
import gavel.internal.language.Languages;
import gavel.internal.languages.cfamily.Symbols;
import gavel.internal.languages.cfamily.Zeroing;
import gavel.internal.languages.command.Compilers;
import gavel.internal.languages.command.Sources;
import gavel.internal.languages.command.StoredStart;
import gavel.internal.languages.overlay.Host;
import gavel.internal.program.Crash;
import gavel.internal.sandbox.Facts;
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
import java.util.UUID;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Compiles single sources, and keeps each result in the cache for whoever has the same. */
final class ObjectCompiler {
    private static final String OBJECT = "object.o";
    private static final String ERRORS = "errors";
    private static final String MESSAGES = "messages";
    private static final int MOST_CUTS = 6;
    /** Of a language's command, the flags that decide what a program means. */
    private static final Pattern KEPT = Pattern.compile("-std=.*|-f(?!max-errors).*|-U.*|-pthread|-pipe");

    /**
     * A compiled source.
     *
     * @param errors the compiler's, from its first try; empty if the source compiled as it is
     * @param messages what its gaps say; if it did not compile at all, the first says why
     */
    record Compiled(String source, Path file, String errors, List<String> messages, Supplier<Symbols> symbols) {
        boolean exists() {
            return Files.exists(file);
        }
    }

    private final Cache cache;
    private final Compilers compilers;
    private final Languages languages;
    private final List<String> settings;
    private final boolean isPinned;

    /** {@code settings} are the flags that the project's build files give. */
    ObjectCompiler(Host host, Compilers compilers, List<String> settings) {
        cache = host.machine().cache();
        this.compilers = compilers;
        this.settings = settings;
        languages = host.languages();
        isPinned = !host.assignment().use().isEmpty();
    }

    Language languageOf(String source) {
        return languages.get(source.endsWith(".c") ? NativeFramework.C : NativeFramework.CPP);
    }

    /** One of the work's or the framework's, which must compile as it is. */
    Compiled plain(Translation unit, List<String> flags) {
        return compiled(unit, flags, Set.of(), false);
    }

    /** One of the tests', from which the functions that do not compile are cut. {@code work} are the files that students write. */
    Compiled withGaps(Translation unit, List<String> flags, Set<String> work) {
        return compiled(unit, flags, work, true);
    }

    private Compiled compiled(Translation unit, List<String> flags, Set<String> work, boolean cutting) {
        Language language = languageOf(unit.source());
        List<String> usual = Zeroing.without(language);
        List<String> command = new ArrayList<>(usual.subList(0, 1));
        usual.stream().filter(KEPT.asMatchPredicate()).forEach(command::add);
        settings.stream()
                .filter(flag -> flag.startsWith("-D")
                        || (flag.startsWith("-O") && !cutting)
                        || (flag.startsWith("-std")
                                && !isPinned
                                && language.id().equals(NativeFramework.CPP)))
                .forEach(command::add);
        command.addAll(flags);
        command.addAll(List.of("-w", "-fno-diagnostics-show-caret", "-c", "-o", "{out}/" + OBJECT, "{sources}"));
        Key key = unit.key(
                Compilers.key(new Key().with(Key.of(StoredStart.codeHash(), command, cutting)), language), work);
        Path entry =
                cache.get("program", key.done(), draft -> build(unit, language, command, cutting ? work : null, draft));
        Path file = entry.resolve(OBJECT);
        return new Compiled(
                unit.source(),
                file,
                text(entry, ERRORS),
                text(entry, MESSAGES).lines().toList(),
                Suppliers.memoize(() -> Files.exists(file) ? Symbols.of(MoreFiles.asByteSource(file)) : Symbols.NONE));
    }

    static String text(Path entry, String name) {
        return Contents.text(MoreFiles.asByteSource(entry.resolve(name)), 1 << 20);
    }

    private void build(
            Translation unit, Language language, List<String> command, @Nullable Set<String> work, Path draft)
            throws IOException {
        List<String> messages = new ArrayList<>();
        String first = attempt(unit, language, command, work != null, draft);
        Translation rest = unit;
        String errors = first;
        for (int cuts = 0; !errors.isEmpty(); cuts++) {
            List<CompileErrors.Fault> faults =
                    work == null ? List.of() : CompileErrors.inTests(errors, unit.source(), work);
            faults.stream().map(CompileErrors.Fault::message).distinct().forEach(messages::add);
            boolean isFatal = cuts == MOST_CUTS
                    || faults.stream().limit(1).anyMatch(fault -> fault.lines().isEmpty());
            Optional<String> cut = isFatal ? Optional.empty() : Gaps.cut(rest.text(), faults);
            if (cut.isEmpty()) {
                messages.add(
                        work == null ? CompileErrors.first(errors) : "the tests do not compile with the submission");
                break;
            }
            rest = rest.withText(cut.get());
            errors = attempt(rest, language, command, true, draft);
        }
        Files.writeString(draft.resolve(ERRORS), Excerpt.block(first, 6000));
        Files.write(draft.resolve(MESSAGES), messages.isEmpty() ? List.of("compiled") : messages);
    }

    /** Returns the errors. A test gets a name that no header of the work can know, and so none can take its text in. */
    private String attempt(Translation unit, Language language, List<String> command, boolean isTest, Path draft)
            throws IOException {
        try (Scratch.Folder folder = cache.scratch().folder()) {
            String name = isTest
                    ? Sources.folderOf(unit.source()) + UUID.randomUUID() + "." + FileNames.extension(unit.source())
                    : unit.source();
            Map<String, String> texts = new TreeMap<>(unit.texts());
            texts.remove(unit.source());
            texts.put(
                    name,
                    (isTest ? Gaps.DECLARATION + "#line 1 " + Gaps.literal(unit.source()) + "\n" : "") + unit.text());
            Scratch.write(folder.path(), Maps.transformValues(texts, Sources::plain));
            try (Facts facts = compilers.run(language, command, folder.path(), List.of(name), name)) {
                if (facts.succeeded()) {
                    Scratch.copy(draft, facts.results());
                    return "";
                }
                compilers.requireWorking(language, Zeroing.without(language));
                return Crash.withoutFolders(facts.errors()).replace(name, unit.source()) + "\n";
            }
        } catch (Rejected e) {
            return unit.source() + ": error: " + e.getMessage();
        }
    }
}
