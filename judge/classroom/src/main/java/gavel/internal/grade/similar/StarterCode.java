package gavel.internal.grade.similar;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Multiset;
import com.google.common.collect.Sets;
import gavel.internal.language.Syntax;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The code that the teacher gave out. */
final class StarterCode {
    /** A shorter statement, such as {@code return n}, can be the starter's by chance. */
    private static final int TELLING_LENGTH = 10;

    /** A program that has this share of a file's different statements began from that file. */
    private static final double BEGUN_SHARE = 1.0 / 3;

    /** The wordings of each file's statements. */
    private final List<Multiset<Long>> wordings;

    private final long[] clues;

    StarterCode(List<ParsedFile> files) {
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

    /** What is compared of a program, for each syntax that it has files in. */
    Map<Syntax, long[]> featuresBeside(List<ParsedFile> files, String wrongOutput) {
        Map<Syntax, long[]> features = new HashMap<>();
        // The wrong output goes with the first file.
        Multimaps.asMap(Multimaps.index(removeFrom(files), ParsedFile::syntax))
                .forEach((syntax, own) -> features.put(
                        syntax,
                        Arrays.stream(Features.of(own, features.isEmpty() ? wrongOutput : ""))
                                .filter(feature -> Arrays.binarySearch(clues, feature) < 0)
                                .toArray()));
        return features;
    }
}
