package gavel.internal.grade.download;

import com.google.common.base.Splitter;
import com.google.common.collect.HashMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.SetMultimap;
import gavel.internal.base.text.FileNames;
import gavel.internal.problem.Problem;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntBiFunction;
import java.util.function.ToIntFunction;

/** Which of several problems a student's file belongs to: by the problems' {@code files}, or else by their names. */
record ProblemFiles(List<Problem> problems) {
    /** By path, the names of its problems. A file that several list belongs to each. */
    SetMultimap<String, String> of(Set<String> paths) {
        SetMultimap<String, String> owners = HashMultimap.create();
        SetMultimap<String, String> elsewhere = HashMultimap.create();
        SetMultimap<String, String> found = HashMultimap.create();
        for (String path : paths) {
            List<String> listing = listing(path);
            if (listing.isEmpty()) {
                named(path).ifPresent(problem -> owners.put(path, problem));
                continue;
            }
            Optional<String> folder = named(path.substring(0, path.lastIndexOf('/') + 1));
            List<String> sure = folder.map(List::of).orElse(listing);
            owners.putAll(path, sure);
            found.putAll(lowerName(path), sure);
            elsewhere.putAll(path, listing);
        }
        // A folder for all the work may be named for one problem, so the others still get the files that they list.
        // That does not hold for a Main, since every problem can have its own.
        elsewhere.forEach((path, problem) -> {
            if (!found.containsEntry(lowerName(path), problem)
                    && !lowerName(path).startsWith("main.")) {
                owners.put(path, problem);
            }
        });
        return owners;
    }

    private static String lowerName(String path) {
        return FileNames.last(path).toLowerCase(Locale.ROOT);
    }

    private List<String> listing(String path) {
        return problems.stream()
                .filter(problem -> problem.rules().assignment().files().stream()
                        .anyMatch(file -> lowerName(file).equals(lowerName(path))))
                .map(Problem::name)
                .toList();
    }

    boolean isListed(String path) {
        return !listing(path).isEmpty();
    }

    /** Whether other problems list this file too, while the problem has one of its own. */
    boolean isOnlyHelper(String path, Problem problem) {
        return listing(path).size() > 1
                && problem.rules().assignment().files().stream()
                        .anyMatch(file -> listing(file).size() == 1);
    }

    /** Whether the number in a name such as {@code task-2.java} tells nothing of its problem. */
    boolean meansTheSame(String numbered, String plain) {
        return !isListed(numbered)
                && (named(numbered).isEmpty() || named(numbered).equals(named(plain)));
    }

    /** The problem that the innermost fitting part of the path names. */
    Optional<String> named(String path) {
        if (problems.size() == 1) {
            return Optional.of(problems.get(0).name());
        }
        List<String> parts = Lists.reverse(Splitter.on('/').omitEmptyStrings().splitToList(path));
        for (ToIntBiFunction<String, String> fit :
                List.<ToIntBiFunction<String, String>>of(ProblemFiles::holdsName, ProblemFiles::startsName)) {
            for (String part : parts) {
                String stem = FileNames.withoutExtension(part);
                ToIntFunction<Problem> score = problem ->
                        Math.max(fit.applyAsInt(stem, problem.name()), fit.applyAsInt(stem, problem.title()));
                int best = problems.stream().mapToInt(score).max().orElse(0);
                List<Problem> fitting = problems.stream()
                        .filter(problem -> score.applyAsInt(problem) == best)
                        .toList();
                if (best > 0 && fitting.size() == 1) {
                    return Optional.of(fitting.get(0).name());
                }
            }
        }
        return Optional.empty();
    }

    /** The name's length if it is a run of the stem's whole words, as in MyMerlinQA2 and not in Summary for sum. */
    private static int holdsName(String stem, String name) {
        String wanted = String.join("", words(name));
        List<String> words = words(stem);
        for (int from = 0; from < words.size(); from++) {
            StringBuilder run = new StringBuilder();
            for (int to = from; to < words.size() && run.length() < wanted.length(); to++) {
                if (wanted.contentEquals(run.append(words.get(to)))) {
                    return wanted.length();
                }
            }
        }
        return 0;
    }

    /** 1 if the stem is the start of the name, as Merlin is. */
    private static int startsName(String stem, String name) {
        String start = String.join("", words(stem));
        return start.length() >= 4 && String.join("", words(name)).startsWith(start) ? 1 : 0;
    }

    private static List<String> words(String text) {
        return Splitter.onPattern(
                        "[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})|(?<=\\p{L})(?=\\p{N})|(?<=\\p{N})(?=\\p{L})")
                .omitEmptyStrings()
                .splitToStream(text)
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList();
    }
}
