package gavel.internal.grade.download;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.SetMultimap;
import com.google.common.collect.Sets;
import com.google.common.io.ByteSource;
import gavel.internal.base.fault.UserError;
import gavel.internal.base.file.Contents;
import gavel.internal.base.file.Spool;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.FileNames;
import gavel.internal.base.text.Mentions;
import gavel.internal.grade.site.Item;
import gavel.internal.judge.compile.Kinship;
import gavel.internal.language.Languages;
import gavel.internal.problem.Problem;
import gavel.internal.submission.Bundle;
import gavel.internal.submission.Intake;
import gavel.internal.submission.Rejected;
import gavel.internal.submission.archive.BadArchive;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One student's files, unpacked and shared out among the problems. */
public final class HandIn implements AutoCloseable {
    /** A file among a student's work that holds the name of the program to judge. The server writes one if a person has named it. */
    public static final String NAMING_FILE = "gavel-main-file.txt";

    private static final int LONGEST_READ = 1 << 20;
    private static final int LONGEST_NAME = 1000;

    /** There are no files to judge. */
    public static final class NoFiles extends RuntimeException {
        private static final long serialVersionUID = 1;

        public enum Reason {
            /** The download is damaged at this student's file. That is not the student's doing. */
            UNREADABLE,
            /** No file is named for the problem, but one that is named for none may be its solution. The teacher decides. */
            UNMATCHED,
            /** Nothing was handed in for the problem. */
            MISSING
        }

        private final Reason reason;

        private NoFiles(Reason reason, String message) {
            super(message);
            this.reason = reason;
        }

        public Reason reason() {
            return reason;
        }
    }

    /** Documents, data and settings. Anything else may be a program, since the user can add languages. */
    private static final Pattern NO_PROGRAM = Pattern.compile(
            "|pdf|docx?|odt|rtf|pages|pptx?|xlsx?|ods|txt|md|tex|html?|css|png|jpe?g|gif|bmp|svg|heic|webp|mp4|mov"
                    + "|in|out|ans|csv|dat|log|json|xml|ya?ml|toml|ini|iml|mf|properties|gradle|prefs|ctxt|bluej");

    private final Student student;
    private final List<Problem> problems;
    private final Languages languages;
    private final ProblemFiles owners;
    private final Bundle all;
    /** By path, the names of the problems that a file belongs to. */
    private final SetMultimap<String, String> owned;

    private final Map<String, Rejected> unreadable = new TreeMap<>();
    private final List<String> notes = new ArrayList<>();
    private final Set<String> used = new HashSet<>();

    public HandIn(Student student, List<Problem> problems, Languages languages) {
        this.languages = languages;
        this.student = student;
        this.problems = problems;
        owners = new ProblemFiles(problems);
        List<Item> items = student.doubt().isEmpty() ? latestCopies() : student.items();
        Intake intake =
                new Intake(items.size() == 1 ? FileNames.last(items.get(0).path()) : "the submission");
        items.forEach(item -> intake.expect(item.path()));
        for (Item item : items) {
            try {
                if (item.content() == null) {
                    intake.addLink(item.path());
                } else {
                    intake.add(item.path(), item.content());
                }
            } catch (Rejected e) {
                unreadable.put(item.path(), e);
            } catch (BadArchive e) {
                intake.bundle().close();
                throw new NoFiles(NoFiles.Reason.UNREADABLE, item.path() + " cannot be read: " + e.getMessage());
            } catch (IOException e) {
                intake.bundle().close();
                throw new NoFiles(
                        NoFiles.Reason.UNREADABLE,
                        UserError.of(item.path(), e).getMessage() + " Download the submissions again.");
            }
        }
        all = intake.bundle();
        owned = owners.of(Sets.union(all.files().keySet(), unreadable.keySet()));
    }

    /** A site may number a file that is handed in again. The newest copy counts, under the name that the code knows. */
    private List<Item> latestCopies() {
        Map<String, List<Item>> copies = new LinkedHashMap<>();
        for (Item item : student.items()) {
            // What lies in a folder that the teacher unpacked has the student's own name.
            boolean uploaded = item.origin().endsWith("_" + FileNames.last(item.path()));
            // In task-2.java the number may name the problem.
            String plain = student.site().rules().withoutCopyMarks(item.path(), owners::meansTheSame);
            copies.computeIfAbsent(uploaded ? plain : item.path(), any -> new ArrayList<>())
                    .add(item);
        }
        List<Item> latest = new ArrayList<>();
        copies.forEach((plain, items) -> {
            Item newest = items.get(items.size() - 1);
            List<Item> older = items.subList(0, items.size() - 1);
            if (older.stream()
                    .allMatch(item ->
                            isReplacedBy(newest, item, plain.equals(items.get(0).path())))) {
                older.forEach(item -> notes.add(newest.path() + " replaces the older " + item.path() + "."));
                latest.add(newest.at(plain));
            } else {
                latest.addAll(items);
            }
        });
        return latest;
    }

    /** The student may have numbered {@code lab-1.py} and {@code lab-2.py}. Then both stay, as any two programs do. */
    private static boolean isReplacedBy(Item newer, Item older, boolean firstIsUnnumbered) {
        return newer.path().equals(older.path())
                || (firstIsUnnumbered
                        && newer.content() != null
                        && older.content() != null
                        && Kinship.writtenAlike(newer.content(), older.content()));
    }

    /** Whether there are several problems, and nothing that could be a program is this one's own. */
    public boolean lacks(Problem problem) {
        return problems.size() > 1
                && Stream.concat(
                                all.files().keySet().stream().filter(HandIn::couldBeProgram),
                                unreadable.keySet().stream())
                        .noneMatch(path -> owned.containsEntry(path, problem.name())
                                && (owned.get(path).size() == 1 || !owners.isOnlyHelper(path, problem)));
    }

    /** Says why a problem that the student {@link #lacks} may have been handed in after all; else empty. */
    public String doubtAbout(Problem problem) {
        List<String> misplaced =
                all.where(path -> isMisplaced(path, problem)).keySet().stream().toList();
        if (!misplaced.isEmpty()) {
            return "No program is named for " + problem.name() + " but " + Excerpt.names(misplaced)
                    + ", in the folder of another problem. Move it out of there and grade again, or give the mark by hand.";
        }
        List<String> spare = sparePrograms();
        return spare.isEmpty()
                ? ""
                : "No program is named for " + problem.name() + ", and no problem fits " + Excerpt.names(spare)
                        + ". Put the problem's name in the file's name and grade again, or give the mark by hand.";
    }

    /** Whether the file has the problem's name in its own, and went to its folder's problem, which has another program too. */
    private boolean isMisplaced(String path, Problem problem) {
        return couldBeProgram(path)
                && owners.named(FileNames.last(path)).equals(Optional.of(problem.name()))
                && !owners.isListed(path)
                && owned.entries().stream()
                        .anyMatch(other -> owned.containsEntry(path, other.getValue())
                                && !other.getKey().equals(path)
                                && couldBeProgram(other.getKey()));
    }

    /** The files for a problem, with those of no problem that they mention by name, such as a shared reader. */
    public Bundle forProblem(Problem problem) throws Rejected {
        if (student.items().isEmpty()) {
            throw new NoFiles(NoFiles.Reason.MISSING, "No file was handed in.");
        }
        SortedMap<String, ByteSource> files = namedFor(problem);
        String doubt = lacks(problem) ? doubtAbout(problem) : "";
        if (!doubt.isEmpty()) {
            throw new NoFiles(NoFiles.Reason.UNMATCHED, doubt);
        }
        boolean hasProgram = files.keySet().stream().anyMatch(HandIn::couldBeProgram);
        for (Map.Entry<String, Rejected> broken : unreadable.entrySet()) {
            if (!hasProgram
                    && (owned.containsEntry(broken.getKey(), problem.name())
                            || (files.isEmpty() && !owned.containsKey(broken.getKey())))) {
                used.add(broken.getKey());
                throw broken.getValue();
            }
        }
        if (files.isEmpty() && problems.size() > 1) {
            List<String> listed = problem.rules().assignment().files();
            throw new NoFiles(
                    NoFiles.Reason.MISSING,
                    "No file is named for " + problem.name() + ". "
                            + (listed.isEmpty()
                                    ? "Put that name in the file's or its folder's name."
                                    : "It takes " + Excerpt.names(listed) + "."));
        }
        addHelpers(files, problem);
        used.addAll(files.keySet());
        String named = files.keySet().stream()
                .filter(path -> FileNames.last(path).equals(NAMING_FILE))
                .min(Comparator.comparingInt(FileNames::depth))
                .map(path -> files.remove(path))
                .map(file -> Contents.text(file, LONGEST_NAME).strip())
                .orElse(null);
        // The files stay open for the other problems.
        return new Bundle(all.name(), files, all.notes(), new Spool()).choosing(named);
    }

    /** Says why a part of the problem's files could not be opened, if one could not. The program may lie in it. */
    public Optional<String> whyUnopened(Problem problem) {
        return unreadable.entrySet().stream()
                .filter(broken -> owned.containsEntry(broken.getKey(), problem.name()))
                .map(broken -> String.valueOf(broken.getValue().getMessage()))
                .findFirst();
    }

    private SortedMap<String, ByteSource> namedFor(Problem problem) {
        return all.where(path -> owned.containsEntry(path, problem.name()));
    }

    private static boolean couldBeProgram(String path) {
        return !NO_PROGRAM.matcher(FileNames.extension(path)).matches();
    }

    /** Returns the possible programs that no problem takes, even as a helper. */
    private List<String> sparePrograms() {
        SortedMap<String, ByteSource> spare = all.where(HandIn::couldBeProgram);
        for (Problem problem : problems) {
            SortedMap<String, ByteSource> taken = namedFor(problem);
            addHelpers(taken, problem);
            spare.keySet().removeAll(taken.keySet());
        }
        return List.copyOf(spare.keySet());
    }

    /** Adds the files that these mention, if they are unassigned or in the problem's folder, but none with a main, which would be another problem's solution. */
    private void addHelpers(SortedMap<String, ByteSource> files, Problem problem) {
        Map<String, List<String>> loose = all.files().keySet().stream()
                .filter(path -> !files.containsKey(path))
                .filter(path -> owners.named(path).isEmpty()
                        || owners.namedByFolder(path).equals(Optional.of(problem.name())))
                .collect(Collectors.groupingBy(HandIn::stem, HashMap::new, Collectors.toList()));
        loose.remove("main");
        files.keySet().stream().filter(owners::isListed).map(HandIn::stem).forEach(loose::remove);
        for (Deque<String> open = new ArrayDeque<>(files.keySet()); !open.isEmpty() && !loose.isEmpty(); ) {
            Mentions mentions = new Mentions();
            mentions.add(Contents.text(requireNonNull(files.get(open.pop())), LONGEST_READ));
            for (String word : mentions.all()) {
                for (String path : Objects.requireNonNullElse(loose.remove(word), List.<String>of())) {
                    ByteSource content = requireNonNull(all.files().get(path));
                    if (!languages.isProgramOfItsOwn(Contents.text(content, LONGEST_READ))) {
                        files.put(path, content);
                        open.push(path);
                    }
                }
            }
        }
    }

    private static String stem(String path) {
        return FileNames.stem(path).toLowerCase(Locale.ROOT);
    }

    /** All its files, whatever their problem. */
    public Bundle all() {
        return all;
    }

    /** The archives that could not be unpacked. */
    public Set<String> unreadable() {
        return unreadable.keySet();
    }

    /** The files that no problem took, once all have been asked for. */
    public List<String> unmatched() {
        return problems.size() == 1
                ? List.of()
                : Stream.concat(all.files().keySet().stream(), unreadable.keySet().stream())
                        .filter(path -> !used.contains(path))
                        .toList();
    }

    @Override
    public void close() {
        all.close();
    }

    public List<String> notes() {
        return Stream.concat(student.notes().stream(), notes.stream()).toList();
    }
}
