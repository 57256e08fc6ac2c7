package gavel.internal.problem;

import static java.util.Objects.requireNonNull;

import gavel.internal.base.fault.UserError;
import gavel.internal.base.text.FileNames;
import gavel.internal.base.text.Spelling;
import gavel.internal.submission.archive.Folder;
import gavel.internal.submission.archive.TreeEntry;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the folders that {@code invalid-inputs}, {@code invalid-outputs} and {@code valid-outputs} name in a gavel.yaml. */
public final class CaseFolders {
    private static final int DEEPEST = 8;
    private static final Pattern PART = Pattern.compile("(?i)(.+)\\.(in|ans|out)(\\.txt)?");
    private static final Pattern REMARK = Pattern.compile("(?i)readme\\b.*|.*\\.(md|desc)");

    private final Problem problem;
    private final CheckCase.Kind kind;
    private final Path folder;

    /** By their paths within the folder, in lower case and without {@code .txt}. */
    private final SortedMap<String, Path> files = new TreeMap<>(FileNames.NATURAL);

    private int entries;

    private CaseFolders(Problem problem, CheckCase.Kind kind, Path folder) {
        this.problem = problem;
        this.kind = kind;
        this.folder = folder;
    }

    /** None if the key is not there. */
    public static List<CheckCase> read(Problem problem, CheckCase.Kind kind) {
        Path folder = problem.authoring().caseFolders().get(kind);
        return folder == null ? List.of() : new CaseFolders(problem, kind, folder).cases();
    }

    private List<CheckCase> cases() {
        try {
            Folder.walk(folder.toAbsolutePath(), this::visit);
        } catch (IOException e) {
            throw UserError.of(folder, e);
        }
        String ending = kind == CheckCase.Kind.INVALID_INPUT ? ".in" : ".out";
        List<CheckCase> cases = files.keySet().stream()
                .filter(path -> path.endsWith(ending))
                .map(FileNames::withoutExtension)
                .map(name -> kind == CheckCase.Kind.INVALID_INPUT ? input(name) : output(name))
                .toList();
        if (cases.isEmpty()) {
            throw new UserError(folder + " holds no X" + ending + ". Add one, or remove \"" + kind.key() + "\" from "
                    + GavelYaml.FILE + ".");
        }
        Set<Path> unused = new TreeSet<>(files.values());
        for (CheckCase each : cases) {
            ((TestSpec.Stored) each.test()).files().forEach(unused::remove);
            Optional.ofNullable(each.output()).ifPresent(unused::remove);
        }
        if (!unused.isEmpty()) {
            throw stray(unused.iterator().next());
        }
        return cases;
    }

    private boolean visit(TreeEntry entry) {
        String path = entry.path();
        if (++entries > Dataset.MOST_TESTS || FileNames.depth(path) > DEEPEST) {
            throw new UserError(folder + " has more than " + Dataset.MOST_TESTS + " files or " + DEEPEST
                    + " levels, which is the limit. Remove some.");
        }
        if (entry.kind() == TreeEntry.Kind.FOLDER
                || REMARK.matcher(FileNames.last(path)).matches()) {
            return true;
        }
        Matcher part = PART.matcher(path);
        Path file = folder.resolve(path);
        if (!part.matches()) {
            throw stray(file);
        }
        Path namesake = files.put((part.group(1) + "." + part.group(2)).toLowerCase(Locale.ROOT), file);
        if (namesake != null) {
            throw new UserError(file + " and " + FileNames.of(namesake) + " count as one name. Rename one of them.");
        }
        return true;
    }

    private UserError stray(Path file) {
        return new UserError(file + " is not used: \"" + kind.key() + "\" holds "
                + (kind == CheckCase.Kind.INVALID_INPUT
                        ? "files X.in"
                        : "files X.out, each with its X.in and perhaps its X.ans")
                + ". Rename or remove it.");
    }

    private CheckCase input(String name) {
        Path file = requireNonNull(files.get(name + ".in"));
        String dataset =
                name.contains("/") ? dataset(folder.relativize(file).getName(0).toString()) : null;
        return new CheckCase(kind, new TestSpec.Stored(name, file, null), null, dataset);
    }

    private String dataset(String written) {
        List<String> known = problem.datasets().stream()
                .filter(Dataset::hasInputs)
                .map(Dataset::name)
                .toList();
        return known.contains(written)
                ? written
                : known.stream()
                        .filter(written::equalsIgnoreCase)
                        .findFirst()
                        .orElseThrow(() -> new UserError(folder.resolve(written)
                                + ": a folder here is named for the dataset that must reject its files. "
                                + Spelling.hint(written, known)));
    }

    /** {@code X.WHY.out} goes with {@code X.in} too, so that one input can have several. */
    private CheckCase output(String name) {
        Path output = requireNonNull(files.get(name + ".out"));
        String test = files.containsKey(name + ".in") ? name : FileNames.withoutExtension(name);
        Path input = files.get(test + ".in");
        Path answer = files.get(test + ".ans");
        if (input == null) {
            throw new UserError(output + " has no input. Add " + FileNames.last(test) + ".in beside it.");
        }
        if (answer == null
                && problem.rules().checking().usesAnswers()
                && problem.authoring().reference() == null) {
            throw new UserError(output + " has no answer to be checked against. Add " + FileNames.last(test)
                    + ".ans beside it, or name a \"reference\".");
        }
        return new CheckCase(kind, new TestSpec.Stored(test, input, answer), output, null);
    }
}
