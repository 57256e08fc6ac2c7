package gavel.internal.judge.compile;

import com.google.common.io.ByteSource;
import gavel.internal.base.cache.Cache;
import gavel.internal.base.cache.Key;
import gavel.internal.base.cache.Scratch;
import gavel.internal.base.file.Contents;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.FileNames;
import gavel.internal.base.text.Mentions;
import gavel.internal.base.unit.Size;
import gavel.internal.language.Language;
import gavel.internal.program.Program;
import gavel.internal.program.Role;
import gavel.internal.submission.Bundle;
import gavel.internal.submission.archive.Folder;
import gavel.internal.submission.archive.TreeEntry;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Finds the files that a program was handed in with and may want to read, for its working folder. */
final class DataFiles {
    private static final Size MOST_BYTES = Size.mib(16);
    private static final int MOST_FILES = 1000;
    private static final int LONGEST_READ = 1 << 20;
    private static final Set<String> USUAL = Set.of("txt", "csv", "tsv", "dat", "data", "json", "properties");
    private static final Pattern TEST_LIKE =
            Pattern.compile("(?i)(in|inp|input|out|output|sample|test|example)[\\d_-]*\\.\\w+|.*\\.(in|inp|out|ans)");

    /** Code that reads its own test from a file where there is one, and from standard input elsewhere. */
    private static final Pattern REDIRECTS = Pattern.compile(
            "freopen|setIn\\(|sys\\.stdin *+=|rdbuf\\(|exists\\(|isfile\\(|is_file\\(|canRead\\(|is_open\\(");

    /** Code in which a file and standard input stand in for each other. */
    private static final Pattern REPLACES_INPUT = Pattern.compile(
            "freopen|setIn\\(|sys\\.stdin *+=|cin\\.rdbuf\\(|[^=!]= *+(stdin|sys\\.stdin|System\\.in) *+[;\\r\\n]"
                    + "|\\?[^;\\n]{1,100}: *+(new \\w++\\()*+(System\\.in|stdin|(std::)?cin)\\b|else (sys\\.stdin\\b|input\\()"
                    + "|(except (FileNotFound|IO|OS)Error|catch *+\\(FileNotFoundException|(exists|isfile|is_file|is_open)\\([^{}]{0,200}?(\\{[^{}]{0,200}+\\}\\s*+)?else)"
                    + "[^;]{0,100}?(System\\.in\\b|stdin\\b|\\binput\\(|\\bcin\\b)");

    private final Cache cache;

    DataFiles(Cache cache) {
        this.cache = cache;
    }

    /**
     * The candidate with its data. If a file could be the student's own test input, it is there twice: without such files and with
     * them. One of a problem's own programs gets all its files.
     */
    List<Candidate> attach(Candidate candidate, Bundle bundle, Role role) {
        Language language = candidate.built().program().language();
        Predicate<String> isCode =
                path -> language.isSource(path) || FileNames.extension(path).equals("class");
        SortedMap<String, ByteSource> others = bundle.where(
                path -> !isCode.test(path) && !path.toLowerCase(Locale.ROOT).contains(".jar/"));
        if (others.isEmpty()) {
            return List.of(candidate);
        }
        SortedMap<String, ByteSource> code = bundle.where(isCode);
        List<String> roots = List.of(Bundle.commonFolder(bundle.files().keySet()), Bundle.commonFolder(code.keySet()));
        if (role != Role.SOLUTION) {
            return List.of(with(candidate, candidate.name(), others, roots));
        }
        Mentions mentions = new Mentions();
        boolean redirects = false;
        boolean replacesInput = false;
        for (ByteSource file : code.values().stream().limit(MOST_FILES).toList()) {
            String text = Contents.text(file, LONGEST_READ);
            mentions.add(mentions.all().size() < 200_000 ? text : "");
            replacesInput |= REPLACES_INPUT.matcher(text).find();
            redirects |= replacesInput || REDIRECTS.matcher(text).find();
        }
        SortedMap<String, ByteSource> sure = new TreeMap<>();
        SortedMap<String, ByteSource> doubtful = new TreeMap<>();
        for (Map.Entry<String, ByteSource> file : others.entrySet()) {
            String name = FileNames.last(file.getKey());
            boolean testLike = TEST_LIKE.matcher(name).matches();
            if (mentions.has(name) && !language.companions().contains(FileNames.extension(name))) {
                (testLike || redirects ? doubtful : sure).put(file.getKey(), file.getValue());
            } else if (!testLike && USUAL.contains(FileNames.extension(name))) {
                sure.put(file.getKey(), file.getValue());
            }
        }
        Candidate without = with(candidate, candidate.name(), sure, roots);
        if (doubtful.isEmpty()) {
            return List.of(without);
        }
        String names =
                Excerpt.names(doubtful.keySet().stream().map(FileNames::last).toList());
        sure.putAll(doubtful);
        Candidate whole = with(candidate, candidate.name() + " with " + names, sure, roots);
        // What is named like a test is most likely one. Any other file is, only if it takes the place of standard
        // input.
        boolean likelyTests = doubtful.keySet().stream()
                        .allMatch(
                                path -> TEST_LIKE.matcher(FileNames.last(path)).matches())
                || replacesInput;
        return List.of(
                without.withNotes(List.of(), List.of("Left out, as test data of your own: " + names + "."))
                        .favoured(likelyTests),
                whole.favoured(!likelyTests));
    }

    /** An IDE starts a program in the project's folder, and a terminal in the source's, so each file is placed for both. */
    private Candidate with(Candidate candidate, String name, SortedMap<String, ByteSource> files, List<String> roots) {
        SortedMap<String, ByteSource> placed = new TreeMap<>();
        Set<String> tooMuch = new TreeSet<>();
        long bytes = 0;
        for (String root : new LinkedHashSet<>(roots)) {
            for (Map.Entry<String, ByteSource> file : files.entrySet()) {
                String path = file.getKey().startsWith(root) ? file.getKey().substring(root.length()) : "";
                if (path.isEmpty() || clashes(placed, path)) {
                    continue;
                }
                long size = Contents.size(file.getValue());
                if (placed.size() < MOST_FILES && bytes + size <= MOST_BYTES.bytes()) {
                    placed.put(path, file.getValue());
                    bytes += size;
                } else {
                    tooMuch.add(FileNames.last(path));
                }
            }
        }
        List<String> notes = new ArrayList<>(candidate.built().notes());
        if (!tooMuch.isEmpty()) {
            notes.add("Data files may be " + MOST_FILES + " files and " + MOST_BYTES
                    + " in all, so these were left out: " + Excerpt.names(tooMuch) + ".");
        }
        Program program = candidate.built().program();
        if (!placed.isEmpty()) {
            Path entry = cache.get(
                    "data", new Key().withFiles(placed).done(), draft -> Scratch.copy(draft.resolve("files"), placed));
            program = program.in(program.work().plus(List.of(entry.resolve("files"))));
            if (program instanceof Program.Other script
                    && !script.language().entry().isEmpty()) {
                program = besideItsSources(script, placed, entry);
            }
        }
        return new Candidate(
                name,
                new Built(program, notes, candidate.built().flags()),
                candidate.readsInput(),
                candidate.favoured());
    }

    /** A script may also look for its files beside itself. */
    private Program besideItsSources(Program.Other script, SortedMap<String, ByteSource> placed, Path data) {
        Path entry = cache.get("data", Key.of(script.folder(), data), draft -> {
            SortedMap<String, ByteSource> all = new TreeMap<>();
            Folder.walk(script.folder(), file -> {
                if (file.kind() == TreeEntry.Kind.FILE) {
                    all.put(file.path(), file.content());
                }
                return true;
            });
            placed.forEach((path, content) -> {
                if (!clashes(all, path)) {
                    all.putIfAbsent(path, content);
                }
            });
            Scratch.copy(draft.resolve("files"), all);
        });
        return new Program.Other(
                script.language(), entry.resolve("files"), script.command(), script.folders(), script.work());
    }

    /** An archive can hold a file and a folder of one name, which no disk can. */
    private static boolean clashes(SortedMap<String, ByteSource> placed, String path) {
        for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
            if (placed.containsKey(path.substring(0, slash))) {
                return true;
            }
        }
        return !placed.subMap(path + "/", path + "0").isEmpty();
    }
}
