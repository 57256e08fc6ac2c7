package gavel.internal.problem.kattis;

import gavel.internal.base.fault.UserError;
import gavel.internal.base.text.FileNames;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One folder of a package's test data, as it lies on the disk.
 *
 * @param path below the data folder
 * @param members its tests and folders, in the format's order: by their names, without endings
 */
record DataFolder(Path folder, String path, List<Member> members) {

    private static final Pattern PART = Pattern.compile("(.+)\\.(in|ans)(?:\\.part(\\d{1,4}))?");

    /** A test, with the parts of its two files and perhaps files for the working folder, or else a folder. */
    record Member(
            String name,
            List<Path> input,
            List<Path> answer,
            @Nullable Path files,
            @Nullable DataFolder folder) {}

    static DataFolder read(PackageFolder files, String path) {
        Path folder = files.resolve("data/" + path);
        List<Member> members = new ArrayList<>();
        Map<String, Member> tests = new TreeMap<>();
        Map<String, Path> extras = new TreeMap<>();
        for (Path child : files.data(path)) {
            String name = FileNames.of(child);
            Matcher part = PART.matcher(name);

            if (Files.isDirectory(child) && name.endsWith(".files")) {
                extras.put(FileNames.withoutExtension(name), files.inside(child));
            } else if (Files.isDirectory(child)) {
                members.add(new Member(name, List.of(), List.of(), null, read(files, path + "/" + name)));
            } else if (part.matches()) {
                Member test = tests.computeIfAbsent(
                        part.group(1), base -> new Member(base, new ArrayList<>(), new ArrayList<>(), null, null));
                List<Path> parts = part.group(2).equals("in") ? test.input() : test.answer();
                if (part.group(3) != null && Integer.parseInt(part.group(3)) != parts.size()) {
                    throw new UserError(
                            child + ": a data file is missing: the part before this one. Get the whole package.");
                }
                parts.add(files.inside(child));
            } else if (!Files.exists(child) && FileNames.extension(name).isEmpty()) {
                throw new UserError(
                        child + ": this link leads nowhere, so a group may be missing. Get the whole package.");
            }
        }
        for (Member test : tests.values()) {
            if (test.input().isEmpty() || test.answer().isEmpty()) {
                throw new UserError(folder.resolve(test.name() + (test.input().isEmpty() ? ".in" : ".ans"))
                        + ": this data file is missing. Get the whole package, or generate its data.");
            }
            members.add(new Member(test.name(), test.input(), test.answer(), extras.remove(test.name()), null));
        }
        for (Path lone : extras.values()) {
            throw new UserError(
                    lone
                            + ": no test has this name, so no program would get these files. Add its .in and .ans, or remove it.");
        }
        members.sort(Comparator.comparing(Member::name));
        return new DataFolder(folder, path, members);
    }

    List<DataFolder> folders() {
        return members.stream()
                .flatMap(member -> Stream.ofNullable(member.folder()))
                .toList();
    }

    /** Counts the tests in this folder and in those below it. */
    int testCount() {
        return members.stream()
                .mapToInt(
                        member -> member.folder() == null ? 1 : member.folder().testCount())
                .sum();
    }

    boolean hasTests() {
        return testCount() > 0;
    }
}
