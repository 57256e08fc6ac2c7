package gavel.internal.problem.kattis;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import com.google.common.io.MoreFiles;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.FileNames;
import gavel.internal.base.yaml.Node;
import gavel.internal.base.yaml.YamlFile;
import gavel.internal.problem.Authoring;
import gavel.internal.problem.Requirement;
import gavel.internal.run.Verdict;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A package's example submissions, with what their folders and submissions.yaml demand of them. */
final class Examples {
    private static final Pattern ALL = Pattern.compile(".*");
    private static final Pattern EXPECTED = Pattern.compile("@EXPECTED_RESULTS@: *([\\w, -]+)");
    private static final List<String> KEYS = List.of(
            "language",
            "entrypoint",
            "authors",
            "model_solution",
            "permitted",
            "required",
            "score",
            "message",
            "use_for_time_limit");
    private static final Map<String, Verdict> DOMJUDGE = Map.of(
            "CORRECT",
            Verdict.AC,
            "ACCEPTED",
            Verdict.AC,
            "WRONG-ANSWER",
            Verdict.WA,
            "NO-OUTPUT",
            Verdict.WA,
            "TIMELIMIT",
            Verdict.TLE,
            "TIME-LIMIT-EXCEEDED",
            Verdict.TLE,
            "RUN-ERROR",
            Verdict.RTE,
            "RUN-TIME-ERROR",
            Verdict.RTE);

    private final List<Authoring.Solution> solutions = new ArrayList<>();
    private final List<Path> timed = new ArrayList<>();
    private final boolean legacy;
    private final BigDecimal points;

    Examples(Path folder, boolean legacy, BigDecimal points) {
        this.legacy = legacy;
        this.points = points;
        Path file = folder.resolve("submissions.yaml");
        Map<String, Node> rules = Files.exists(file) ? YamlFile.read(file).entries() : Map.of();
        for (Path kind : DataFolder.children(folder)) {
            DataFolder.children(kind).forEach(source -> add(FileNames.of(kind), source, rules));
        }
    }

    List<Authoring.Solution> solutions() {
        return solutions;
    }

    /** Those that the time limit must leave room for. */
    List<Path> timed() {
        return timed;
    }

    private void add(String kind, Path source, Map<String, Node> rules) {
        Requirement usual = usual(kind, source);
        List<Requirement> requirements = new ArrayList<>(
                List.of(rules.containsKey(kind) ? requirement(ALL, requireNonNull(rules.get(kind)), usual) : usual));
        Requirement none = of(Requirement.ANY, Requirement.ANY);
        Optional<String> use = Optional.empty();
        for (Map.Entry<String, Node> rule : rules.entrySet()) {
            if (glob(rule.getKey(), rule.getValue())
                    .matcher(kind + "/" + FileNames.of(source))
                    .matches()) {
                requirements.add(requirement(ALL, rule.getValue(), none));
                rule.getValue()
                        .entries()
                        .forEach((key, node) -> requirements.addAll(
                                KEYS.contains(key) ? List.of() : List.of(requirement(glob(key, node), node, none))));
                Optional<String> stated = rule.getValue()
                        .find("use_for_time_limit")
                        .map(node -> node.oneOf("true", "false", "lower", "upper"));
                use = stated.isPresent() ? stated : use;
            }
        }
        solutions.add(new Authoring.Solution(source, Map.of(), requirements));
        boolean neverSlow = requirements.stream()
                .anyMatch(each -> each.tests().equals(ALL) && !each.permitted().contains(Verdict.TLE));
        if (legacy
                ? kind.equals("accepted")
                : use.filter(word -> !word.equals("true")).map("lower"::equals).orElse(neverSlow)) {
            timed.add(source);
        }
    }

    private Requirement usual(String kind, Path source) {
        Set<Verdict> any = Requirement.ANY;
        return switch (kind) {
            case "accepted" -> of(Set.of(Verdict.AC), any);
            case "wrong_answer" -> of(Set.of(Verdict.AC, Verdict.WA), Set.of(Verdict.WA));
            case "time_limit_exceeded" ->
                of(
                        legacy ? Set.of(Verdict.AC, Verdict.WA, Verdict.TLE) : Set.of(Verdict.AC, Verdict.TLE),
                        Set.of(Verdict.TLE));
            case "run_time_error" -> of(legacy ? any : Set.of(Verdict.AC, Verdict.RTE), Set.of(Verdict.RTE));
            case "brute_force" -> of(Set.of(Verdict.AC, Verdict.RTE, Verdict.TLE), Set.of(Verdict.RTE, Verdict.TLE));
            case "partially_accepted" ->
                new Requirement(
                        ALL,
                        any,
                        Set.of(Verdict.AC),
                        "",
                        List.of(BigDecimal.ZERO, points.subtract(new BigDecimal("0.0001"))));
            default ->
                of(
                        any,
                        annotated(source)
                                .orElse(kind.equals("rejected") ? Set.of(Verdict.WA, Verdict.TLE, Verdict.RTE) : any));
        };
    }

    /** DOMjudge's way, in a comment of the source. */
    private static Optional<Set<Verdict>> annotated(Path source) {
        Matcher tag = EXPECTED.matcher(
                Files.isRegularFile(source) ? Excerpt.of(MoreFiles.asByteSource(source), 100_000) : "");
        return Optional.of(tag)
                .filter(Matcher::find)
                .map(found -> Splitter.on(',')
                        .trimResults()
                        .splitToStream(found.group(1))
                        .flatMap(word -> Stream.ofNullable(
                                DOMJUDGE.get(word.toUpperCase(Locale.ROOT).replace('_', '-'))))
                        .collect(Collectors.toSet()))
                .filter(verdicts -> !verdicts.isEmpty());
    }

    private static Requirement of(Set<Verdict> permitted, Set<Verdict> required) {
        return new Requirement(ALL, permitted, required, "", List.of());
    }

    private static Requirement requirement(Pattern tests, Node node, Requirement otherwise) {
        List<BigDecimal> score = node.find("score")
                .map(it -> (it.isText() ? List.of(it, it) : it.items())
                        .stream().map(GroupSettings::points).toList())
                .orElse(otherwise.score());
        if (!score.isEmpty() && score.size() != 2) {
            throw node.mistake("a score is one number, or a list of the least and the most.");
        }
        return new Requirement(
                tests,
                node.find("permitted").map(Examples::verdicts).orElse(otherwise.permitted()),
                node.find("required").map(Examples::verdicts).orElse(otherwise.required()),
                node.find("message").map(Node::text).orElse(""),
                score);
    }

    private static Set<Verdict> verdicts(Node node) {
        return node.items().stream()
                .map(item -> Verdict.valueOf(item.oneOf("AC", "WA", "TLE", "RTE")))
                .collect(Collectors.toSet());
    }

    /** Stars and braces. A pattern that matches a folder matches all that is in it. */
    private static Pattern glob(String glob, Node node) {
        StringBuilder regex = new StringBuilder();
        for (int i = 0; i < glob.length(); i++) {
            int special = "*{},".indexOf(glob.charAt(i));
            regex.append(
                    special < 0
                            ? Pattern.quote(glob.substring(i, i + 1))
                            : List.of("[^/]*", "(?:", ")", "|").get(special));
        }
        try {
            return Pattern.compile("(?:" + regex + ")(?:/.*)?");
        } catch (PatternSyntaxException e) {
            throw node.mistake("the braces in \"" + Excerpt.line(glob, 60) + "\" do not pair up.");
        }
    }
}
