package gavel.internal.problem.kattis;

import gavel.internal.base.fault.Mistake;
import gavel.internal.base.text.FileNames;
import gavel.internal.problem.TestFolder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One folder of a package's test data, as it lies on the disk.
 *
 * @param path below the data folder
 * @param members its tests and folders, in the format's order
 */
record DataFolder(Path folder, String path, SortedMap<String, Member> members) {
    private static final int DEEPEST = 16;
    private static final Pattern PART = Pattern.compile("(.+)\\.(in|ans)(?:\\.part(\\d{1,4}))?");

    /** A test, with the parts of its two files, or else a folder. */
    record Member(
            List<Path> input, List<Path> answer, @Nullable DataFolder folder) {}

    /** By name. A folder that does not exist has none. */
    static List<Path> children(Path folder) {
        return Stream.of(Objects.requireNonNullElse(folder.toFile().list(), new String[0]))
                .filter(name -> !FileNames.isLitter(name) && !name.startsWith("."))
                .sorted()
                .map(folder::resolve)
                .toList();
    }

    static DataFolder read(Path folder, String path, AtomicInteger seen) {
        SortedMap<String, Member> members = new TreeMap<>();
        for (Path child : children(folder)) {
            String name = FileNames.of(child);
            Matcher part = PART.matcher(name);
            if (seen.incrementAndGet() > 10 * TestFolder.MOST_TESTS || FileNames.depth(path) > DEEPEST) {
                throw new Mistake(folder + ": the data has more than " + 10 * TestFolder.MOST_TESTS + " files or "
                        + DEEPEST + " levels, which is the limit.");
            }
            if (Files.isDirectory(child) && name.endsWith(".files")) {
                throw new Mistake(child
                        + ": files for a submission's working folder are not supported, and could change verdicts.");
            } else if (Files.isDirectory(child)) {
                members.put(name + "/", new Member(List.of(), List.of(), read(child, path + "/" + name, seen)));
            } else if (part.matches()) {
                Member test = members.computeIfAbsent(
                        part.group(1), any -> new Member(new ArrayList<>(), new ArrayList<>(), null));
                List<Path> parts = part.group(2).equals("in") ? test.input() : test.answer();
                if (part.group(3) != null && Integer.parseInt(part.group(3)) != parts.size()) {
                    throw new Mistake(
                            child + ": a data file is missing: the part before this one. Get the whole package.");
                }
                parts.add(child);
            }
        }
        members.forEach((name, member) -> {
            if (member.folder() == null
                    && (member.input().isEmpty() || member.answer().isEmpty())) {
                throw new Mistake(folder.resolve(name + (member.input().isEmpty() ? ".in" : ".ans"))
                        + ": this data file is missing. Get the whole package, or generate its data.");
            }
        });
        return new DataFolder(folder, path, members);
    }

    boolean hasTests() {
        return members.values().stream()
                .anyMatch(member -> member.folder() == null || member.folder().hasTests());
    }
}
