package gavel.internal.grade.similar;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Collectors;

/** The code that the teacher gave out. */
final class Starter {
    /** A shorter statement, such as {@code return n}, can be the starter's by chance. */
    private static final int TELLING_LENGTH = 10;

    /** A program that has this share of a file's different statements began from that file. */
    private static final double BEGUN_SHARE = 1.0 / 3;

    /** The wordings of each file's statements. */
    private final List<Multiset<Long>> wordings;

    private final long[] clues;

    /** Each is read as a program of its own. */
    Starter(List<SortedMap<String, String>> given) {
        List<ParsedFile> files =
                given.stream().map(ParsedFile::allOf).flatMap(List::stream).toList();
        wordings = files.stream().map(file -> wordingsOf(List.of(file))).toList();
        clues = Arrays.stream(Features.of(files, ""))
                .filter(feature -> Features.Kind.of(feature).clue)
                .toArray();
    }

    private static Multiset<Long> wordingsOf(List<ParsedFile> files) {
        return files.stream()
                .flatMap(file -> file.statements().stream())
                .map(CodeStatement::wording)
                .collect(Collectors.toCollection(HashMultiset::create));
    }

    /** A program without the starter's statements, under whatever names. What it has more often than the starter is its own. */
    List<ParsedFile> removeFrom(List<ParsedFile> files) {
        if (wordings.isEmpty()) {
            return files;
        }
        Set<Long> present = wordingsOf(files).elementSet();
        Multiset<Long> given = HashMultiset.create();
        Multiset<Long> begunFrom = HashMultiset.create();
        for (Multiset<Long> file : wordings) {
            given.addAll(file);
            if (Sets.intersection(file.elementSet(), present).size()
                    >= BEGUN_SHARE * file.elementSet().size()) {
                begunFrom.addAll(file);
            }
        }
        Multiset<Long> seen = HashMultiset.create();
        List<ParsedFile> rest = new ArrayList<>();
        for (ParsedFile file : files) {
            List<CodeStatement> own = new ArrayList<>();
            for (CodeStatement statement : file.statements()) {
                long wording = statement.wording();
                if (seen.add(wording, 1)
                        >= (statement.tokens().size() < TELLING_LENGTH ? begunFrom : given).count(wording)) {
                    own.add(statement);
                }
            }
            rest.add(new ParsedFile(file.path(), file.syntax(), own, file.comments()));
        }
        return rest;
    }

    /** What is compared of a program. */
    long[] featuresBeside(List<ParsedFile> files, String wrongOutput) {
        return Arrays.stream(Features.of(removeFrom(files), wrongOutput))
                .filter(feature -> Arrays.binarySearch(clues, feature) < 0)
                .toArray();
    }
}
