package gavel.internal.problem.kattis;

import com.google.common.base.Splitter;
import com.google.common.io.MoreFiles;
import gavel.internal.base.text.Excerpt;
import gavel.internal.run.Verdict;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What an example submission expects of itself in DOMjudge's way: in a comment of its source. */
final class DomjudgeTags {
    private static final Pattern RESULTS = Pattern.compile("@EXPECTED_RESULTS@: *([\\w, -]+)");
    private static final Pattern SCORE = Pattern.compile("@EXPECTED_SCORE@: *(\\d{1,9}(?:\\.\\d{1,9})?)");
    private static final Map<String, Verdict> VERDICTS = Map.of(
            "CORRECT", Verdict.AC,
            "ACCEPTED", Verdict.AC,
            "WRONG-ANSWER", Verdict.WA,
            "NO-OUTPUT", Verdict.WA,
            "TIMELIMIT", Verdict.TLE,
            "TIME-LIMIT-EXCEEDED", Verdict.TLE,
            "RUN-ERROR", Verdict.RTE,
            "RUN-TIME-ERROR", Verdict.RTE,
            "OUTPUT-LIMIT", Verdict.RTE);

    private final String text;

    DomjudgeTags(Path source) {
        text = Files.isRegularFile(source) ? Excerpt.of(MoreFiles.asByteSource(source), 100_000) : "";
    }

    Optional<Set<Verdict>> results() {
        return find(RESULTS)
                .map(words -> Splitter.on(',')
                        .trimResults()
                        .splitToStream(words)
                        .flatMap(word -> Stream.ofNullable(
                                VERDICTS.get(word.toUpperCase(Locale.ROOT).replace('_', '-'))))
                        .collect(Collectors.toSet()))
                .filter(verdicts -> !verdicts.isEmpty());
    }

    Optional<BigDecimal> score() {
        return find(SCORE).map(BigDecimal::new);
    }

    private Optional<String> find(Pattern tag) {
        return tag.matcher(text).results().findFirst().map(found -> found.group(1));
    }
}
