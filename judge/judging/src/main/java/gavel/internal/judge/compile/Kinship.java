package gavel.internal.judge.compile;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import com.google.common.collect.Sets;
import com.google.common.io.ByteSource;
import gavel.internal.base.file.Contents;
import gavel.internal.base.text.FileNames;
import gavel.internal.base.text.Names;
import gavel.internal.submission.Bundle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The signs that two of a submission's programs are versions of each other. They can hold a mark, and never choose a program. */
public final class Kinship {
    private static final int LONGEST_READ = 1 << 14;
    private static final int MOST_FILES = 200;
    private static final Pattern TOKEN = Pattern.compile("\\w+|\\S");

    /** By the name under which a start knows it, a source's text. */
    private final Map<String, String> texts = new HashMap<>();

    public Kinship(Bundle bundle, List<Candidate> candidates) {
        candidates.stream()
                .flatMap(each -> each.start().files().stream().filter(each.language()::isSource))
                .distinct()
                .limit(MOST_FILES)
                .forEach(name -> bundle.pathEndingIn(name)
                        .map(path -> bundle.files().get(path))
                        .ifPresent(file -> texts.put(name, Contents.text(file, LONGEST_READ))));
    }

    /** Whether one file's name holds the other's, as with {@code sum.py} and {@code sum2.py} or {@code v1/sum.py}. */
    boolean namedAlike(Start one, Start other) {
        return stems(one, other)
                .anyMatch(stem -> stems(other, one).anyMatch(its -> its.contains(stem) || stem.contains(its)));
    }

    /** Whether half of their code is the same, or one of them has no source that could show otherwise. */
    boolean writtenAlike(Start one, Start other) {
        return writtenAlike(textOf(one, other), textOf(other, one));
    }

    /** Whether the second's file has the first's name with something added, as {@code sum_old.py} has that of {@code sum.py}. */
    static boolean isNamedAfter(Start original, Start copy) {
        return stems(original, copy)
                .anyMatch(stem -> stems(copy, original).anyMatch(its -> its.startsWith(stem) && !its.equals(stem)));
    }

    /** Whether its file's name holds the problem's, or the other way round. */
    static boolean isNamedFor(String problem, Start start) {
        String wanted = Names.plain(problem).replace(" ", "");
        return start.files().stream()
                .map(path -> Names.plain(FileNames.stem(path)).replace(" ", ""))
                .anyMatch(stem -> Math.min(stem.length(), wanted.length()) > 2
                        && (stem.contains(wanted) || wanted.contains(stem)));
    }

    public static boolean writtenAlike(ByteSource one, ByteSource other) {
        return writtenAlike(Contents.text(one, LONGEST_READ), Contents.text(other, LONGEST_READ));
    }

    private static boolean writtenAlike(String one, String other) {
        Set<List<String>> first = phrases(one);
        Set<List<String>> second = phrases(other);
        int shared = Sets.intersection(first, second).size();
        return first.isEmpty() || second.isEmpty() || 4 * shared >= first.size() + second.size();
    }

    private static Stream<String> stems(Start start, Start rival) {
        return ownFiles(start, rival).stream().map(path -> FileNames.stem(path).toLowerCase(Locale.ROOT));
    }

    private String textOf(Start start, Start rival) {
        return ownFiles(start, rival).stream()
                .map(name -> texts.getOrDefault(name, ""))
                .collect(joining("\n"));
    }

    /** Each run of three tokens. */
    private static Set<List<String>> phrases(String text) {
        List<String> tokens =
                TOKEN.matcher(text).results().map(MatchResult::group).toList();
        return IntStream.range(0, tokens.size())
                .mapToObj(at -> tokens.subList(at, Math.min(at + 3, tokens.size())))
                .collect(toSet());
    }

    /** The files by which the start differs from its rival, or else all of them. */
    private static List<String> ownFiles(Start start, Start rival) {
        List<String> own = start.files().stream()
                .filter(path -> !rival.files().contains(path))
                .toList();
        return own.isEmpty() ? start.files() : own;
    }
}
