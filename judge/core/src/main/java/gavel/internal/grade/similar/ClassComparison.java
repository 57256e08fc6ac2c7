package gavel.internal.grade.similar;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.fault.Mistake;
import gavel.internal.base.file.Contents;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.text.FileNames;
import gavel.internal.base.thread.ThreadPool;
import gavel.internal.base.unit.Size;
import gavel.internal.grade.marks.Row;
import gavel.internal.submission.Bundle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Compares each work of a class with every other. */
public final class ClassComparison {
    public static final int MOST_WORKS = 5000;
    public static final Size MOST_CODE = Size.mib(32);
    public static final String TOO_MUCH = "At most " + MOST_WORKS + " submissions with " + MOST_CODE
            + " of code are compared at once, earlier years included. Compare fewer with \"gavel similar\".";

    private static final double FLAGGED = 0.7;

    /** In the weights of {@link FeatureIndex}, what two equal programs must share: about two statements that nobody else has. */
    private static final double LEAST_EVIDENCE = 20;

    /** The less alike two are, the more they must share: up to this much more, if they had nothing alike. */
    private static final double FURTHER_EVIDENCE = 80;

    /** A program that weighs less could hardly be flagged once it was changed a little. */
    private static final double SLIGHT = 30;

    /** With fewer programs in a language, what is common in it looks rare. */
    private static final int ENOUGH_PEERS = 6;

    private static final double FLAGGED_AMONG_FEW = 0.85;

    /** Compiles Java sources, so that they can be held against jars that have none. */
    public interface Compiler {
        /** The program's files; none if it does not compile. */
        Map<String, byte[]> compile(Bundle sources);
    }

    private final ThreadPool threads;
    private final Compiler compiler;

    public ClassComparison(ThreadPool threads, Compiler compiler) {
        this.threads = threads;
        this.compiler = compiler;
    }

    /** {@code top} is how many pairs to list, and {@code known} has remarks from reading the works. */
    public Similarity run(List<ComparedWork> all, List<SubmittedCode> starters, int top, List<String> known) {
        List<ComparedWork> works = all.stream()
                .filter(work -> !work.code().texts().isEmpty())
                .sorted(Comparator.comparing(ComparedWork::year).thenComparing(ComparedWork::name, FileNames.NATURAL))
                .toList();
        if (works.size() > MOST_WORKS
                || works.stream().mapToLong(work -> work.code().length()).sum() > MOST_CODE.bytes()) {
            throw new Mistake(TOO_MUCH);
        }
        List<String> remarks = new ArrayList<>(known);
        remarks.addAll(Omissions.of(all, starters));
        Corpus sources = new Corpus(
                works,
                works.stream().map(work -> work.code().sources()).toList(),
                starters.stream().map(SubmittedCode::sources).toList(),
                threads);
        Optional<Corpus> classes = classes(works, starters, remarks);
        int present = (int) works.stream().filter(work -> !work.isPrevious()).count();
        Ranking ranking = new Ranking(works, top);
        Lists.partition(IntStream.range(0, present).boxed().toList(), 64)
                .forEach(batch -> threads.map(batch, program -> matches(program, works.size(), sources, classes))
                        .forEach(matches -> matches.forEach(ranking::add)));
        return ranking.finish(present, cautions(present, sources, classes), remarks);
    }

    private static boolean hasClasses(ComparedWork work) {
        return !work.code().classes().isEmpty();
    }

    /** Only if some work has nothing but classes are the others compiled. */
    private Optional<Corpus> classes(List<ComparedWork> works, List<SubmittedCode> starters, List<String> remarks) {
        if (works.stream().noneMatch(ClassComparison::hasClasses)) {
            return Optional.empty();
        }
        List<SortedMap<String, String>> listings;
        List<SortedMap<String, String>> given;
        try {
            listings = threads.map(works, work -> listings(work.code()));
            given = starters.stream().map(this::listings).toList();
        } catch (JudgeFailure | Mistake e) {
            remarks.add("Jars without sources are compared only with each other, since nothing can be compiled here: "
                    + e.getMessage());
            listings = works.stream().map(work -> work.code().classes()).toList();
            given = starters.stream().map(SubmittedCode::classes).toList();
        }
        return Optional.of(new Corpus(works, listings, given, threads));
    }

    private SortedMap<String, String> listings(SubmittedCode code) {
        Map<String, String> java =
                Maps.filterKeys(code.texts(), path -> FileNames.extension(path).equals("java"));
        return java.isEmpty()
                ? code.classes()
                : SubmittedCode.of(Contents.wrap(compiler.compile(
                                Bundle.of("the submission", Maps.transformValues(java, text -> text.getBytes(UTF_8))))))
                        .classes();
    }

    /** With the works that come after it. */
    private static List<Ranking.Match> matches(int program, int count, Corpus sources, Optional<Corpus> classes) {
        ComparedWork work = sources.work(program);
        FeatureIndex.Row bySources = sources.index().new Row(program);
        FeatureIndex.Row byClasses =
                classes.map(corpus -> corpus.index().new Row(program)).orElse(bySources);
        boolean jar = hasClasses(work);
        List<Ranking.Match> matches = new ArrayList<>();
        for (int other = program + 1; other < count; other++) {
            boolean compiled = (jar || (classes.isPresent() && hasClasses(sources.work(other))))
                    && byClasses.similarity(other) >= bySources.similarity(other);
            FeatureIndex.Row row = compiled ? byClasses : bySources;
            Corpus corpus = compiled ? classes.orElseThrow() : sources;
            double similarity = row.similarity(other);
            if (similarity > 0 && work.mayPairWith(sources.work(other))) {
                boolean flagged = similarity >= FLAGGED
                        && row.evidence(other) >= LEAST_EVIDENCE + FURTHER_EVIDENCE * (1 - similarity)
                        && (similarity >= FLAGGED_AMONG_FEW || !hasFewPeers(corpus, program));
                matches.add(new Ranking.Match(corpus, program, other, similarity, flagged));
            }
        }
        return matches;
    }

    private static boolean hasFewPeers(Corpus corpus, int program) {
        return corpus.texts(program).entrySet().stream()
                .max(Comparator.comparingInt(file -> file.getValue().length()))
                .flatMap(file -> Syntax.of(file.getKey()))
                .filter(syntax -> corpus.index().users(syntax) >= ENOUGH_PEERS)
                .isEmpty();
    }

    private static List<String> cautions(int present, Corpus sources, Optional<Corpus> classes) {
        IntFunction<Corpus> corpus = program -> hasClasses(sources.work(program)) ? classes.orElseThrow() : sources;
        long few = IntStream.range(0, present)
                .filter(program -> hasFewPeers(corpus.apply(program), program))
                .count();
        List<String> slight = IntStream.range(0, present)
                .filter(program -> corpus.apply(program).index().uncommon(program) < SLIGHT)
                .mapToObj(program -> sources.work(program).name())
                .toList();
        List<String> cautions = new ArrayList<>();
        if (2 * slight.size() > present) {
            cautions.add("This assignment is too short to tell: " + slight.size() + " of the "
                    + Excerpt.count(present, "submission")
                    + " have little besides the starter and what most of the class has. Students who work alone can write the"
                    + " same program here, and a copy may go unflagged.");
        } else if (!slight.isEmpty()) {
            cautions.add(
                    "These have too little besides the starter and what most of the class has, so a copy may go unflagged: "
                            + Excerpt.names(slight) + ".");
        }
        if (2 * few > present) {
            cautions.add(
                    "There are too few submissions to tell what is rare, so the figures run high. Earlier years would help.");
        }
        return cautions;
    }
}
