package gavel.internal.grade.similar;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.HashBasedTable;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Sets;
import com.google.common.collect.Table;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.FileNames;
import gavel.internal.grade.similar.FeatureIndex.Spread;
import gavel.internal.grade.similar.PairView.Mark;
import gavel.internal.language.Token;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Marks in one program what another has too. */
final class MatchMarker {
    private static final int MOST_CLUES = 8;

    /** Of a statement's twins, no more are tried. */
    private static final int MOST_TWINS = 30;

    private record Place(ParsedFile file, CodeStatement statement, long shape) {}

    private final Corpus corpus;
    private final FeatureIndex index;
    private final int program;
    private final int other;
    private final List<ParsedFile> files;
    private final Map<String, Mark[]> marks = new HashMap<>();
    private final Table<String, Integer, String> twins = HashBasedTable.create();
    private final Map<Features.Kind, Set<String>> clues = new TreeMap<>();

    private MatchMarker(Corpus corpus, int program, int other) {
        this.corpus = corpus;
        this.program = program;
        this.other = other;
        index = corpus.index();
        List<ParsedFile> whole = corpus.parsed(program);
        files = corpus.starter().removeFrom(whole);
        corpus.texts(program).forEach((path, text) -> {
            Mark[] plain = new Mark[text.length()];
            Arrays.fill(plain, Mark.PLAIN);
            marks.put(path, plain);
        });
        for (int i = 0; i < whole.size(); i++) {
            ParsedFile file = whole.get(i);
            Sets.difference(
                            Set.copyOf(file.statements()),
                            Set.copyOf(files.get(i).statements()))
                    .forEach(given -> mark(file, given, Mark.COMMON));
        }
    }

    static PairView of(Corpus corpus, int a, int b) {
        MatchMarker left = new MatchMarker(corpus, a, b);
        MatchMarker right = new MatchMarker(corpus, b, a);
        left.pairStatements(right);
        left.markTokens();
        right.markTokens();
        return new PairView(
                left.shown(),
                right.shown(),
                left.cluesInWords(),
                SubmittedCode.isClass(left.files.get(0).path()));
    }

    private List<Place> places() {
        return files.stream()
                .flatMap(file -> file.statements().stream()
                        .map(statement -> new Place(file, statement, Features.statement(file.syntax(), statement))))
                .toList();
    }

    /** A statement's twin is the free one after which the two programs go on alike for longest. */
    private void pairStatements(MatchMarker right) {
        List<Place> ours = places();
        List<Place> theirs = right.places();
        ListMultimap<Long, Integer> byShape = ArrayListMultimap.create();
        IntStream.range(0, theirs.size()).forEach(at -> byShape.put(theirs.get(at).shape, at));
        boolean[] taken = new boolean[theirs.size()];
        for (int at = 0; at < ours.size(); ) {
            int start = 0;
            int longest = 0;
            for (int twin : Iterables.limit(byShape.get(ours.get(at).shape), MOST_TWINS)) {
                int length = 0;
                while (at + length < ours.size()
                        && twin + length < theirs.size()
                        && !taken[twin + length]
                        && ours.get(at + length).shape == theirs.get(twin + length).shape) {
                    length++;
                }
                if (length > longest) {
                    start = twin;
                    longest = length;
                }
            }
            for (int step = 0; step < longest; step++) {
                taken[start + step] = true;
                markTwin(ours.get(at + step), theirs.get(start + step), right);
                right.markTwin(theirs.get(start + step), ours.get(at + step), this);
            }
            at += Math.max(1, longest);
        }
    }

    private void markTwin(Place own, Place twin, MatchMarker theirs) {
        mark(own.file, own.statement, isUncommon(own.shape) ? Mark.MATCH : Mark.COMMON);
        String file = theirs.files.size() > 1 ? FileNames.last(twin.file.path()) + ":" : "";
        twins.row(own.file.path()).putIfAbsent(own.statement.line(), file + twin.statement.line());
    }

    private boolean isUncommon(long feature) {
        Spread spread = index.spread(feature);
        return spread == Spread.RARE || spread == Spread.SOME;
    }

    private void markTokens() {
        for (ParsedFile file : files) {
            for (CodeStatement statement : file.statements()) {
                List<Token> tokens = statement.tokens();
                for (int run = 0; run < statement.runs(Features.LONG_RUN); run++) {
                    long feature = Features.run(file.syntax(), statement, run, Features.LONG_RUN);
                    if (index.has(other, feature) && isUncommon(feature)) {
                        mark(
                                file,
                                tokens.get(Math.max(0, run - 1)),
                                tokens.get(Math.min(tokens.size() - 1, run + 1)),
                                Mark.MATCH);
                    }
                }
                tokens.forEach(token -> markClue(file, token));
            }
            file.comments().forEach(comment -> markClue(file, comment));
        }
    }

    private void markClue(ParsedFile file, Token token) {
        Features.clue(file.syntax(), token).ifPresent(clue -> {
            if (isSharedAndRare(clue)) {
                mark(file, token, token, Mark.RARE);
                String text = requireNonNull(corpus.texts(program).get(file.path()));
                clues.computeIfAbsent(Features.Kind.of(clue), any -> new LinkedHashSet<>())
                        .add(Excerpt.line(
                                text.substring(token.start(), token.end()).strip(), 60));
            }
        });
    }

    private boolean isSharedAndRare(long clue) {
        return index.has(other, clue) && index.spread(clue) == Spread.RARE;
    }

    private void mark(ParsedFile file, CodeStatement statement, Mark mark) {
        mark(
                file,
                statement.tokens().get(0),
                statement.tokens().get(statement.tokens().size() - 1),
                mark);
    }

    private void mark(ParsedFile file, Token first, Token last, Mark mark) {
        Mark[] own = requireNonNull(marks.get(file.path()));
        for (int at = first.start(); at < last.end(); at++) {
            own[at] = own[at].compareTo(mark) < 0 ? mark : own[at];
        }
    }

    private List<String> cluesInWords() {
        List<String> words = new ArrayList<>();
        String wrong = corpus.work(program).wrongOutput();
        if (!wrong.isEmpty()
                && isSharedAndRare(Features.wrongOutput(files.get(0).syntax(), wrong))) {
            words.add("The same wrong output on the same tests.");
        }
        clues.forEach((kind, texts) -> words.add((kind == Features.Kind.RARE_NAME
                        ? "Names: "
                        : kind == Features.Kind.RARE_COMMENT ? "Comments: " : "Constants and messages: ")
                + texts.stream().limit(MOST_CLUES).collect(joining(", "))
                + (texts.size() > MOST_CLUES ? " and " + (texts.size() - MOST_CLUES) + " more" : "")));
        return words;
    }

    private List<PairView.File> shown() {
        return corpus.texts(program).entrySet().stream()
                .map(file -> new PairView.File(Excerpt.line(file.getKey(), 200), lines(file.getKey(), file.getValue())))
                .toList();
    }

    /** Of several empty lines in a row, only the first is shown. */
    private List<PairView.Line> lines(String path, String text) {
        Mark[] own = requireNonNull(marks.get(path));
        List<PairView.Line> lines = new ArrayList<>();
        int start = 0;
        int number = 0;
        boolean afterEmpty = true;
        for (String line : Splitter.on('\n').split(text.stripTrailing())) {
            List<PairView.Part> parts = new ArrayList<>();
            for (int from = 0, to = 0; from < line.length(); from = to) {
                while (to < line.length() && own[start + to] == own[start + from]) {
                    to++;
                }
                parts.add(new PairView.Part(Excerpt.printable(line.substring(from, to)), own[start + from]));
            }
            number++;
            if (!afterEmpty || !line.isBlank()) {
                lines.add(new PairView.Line(number, parts, requireNonNullElse(twins.get(path, number), "")));
            }
            afterEmpty = line.isBlank();
            start += line.length() + 1;
        }
        return lines;
    }
}
