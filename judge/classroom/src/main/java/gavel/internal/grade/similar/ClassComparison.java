package gavel.internal.grade.similar;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.fault.UserError;
import gavel.internal.base.file.Contents;
import gavel.internal.base.text.FileNames;
import gavel.internal.base.thread.ThreadPool;
import gavel.internal.base.unit.Size;
import gavel.internal.grade.marks.Row;
import gavel.internal.language.Languages;
import gavel.internal.submission.Bundle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.IntStream;

/** Compares each work of a class with every other. */
public record ClassComparison(ThreadPool threads, Languages languages, ClassComparison.Compiler compiler) {
    public static final int MOST_WORKS = 5000;
    public static final Size MOST_CODE = Size.mib(32);
    public static final String TOO_MUCH = "At most " + MOST_WORKS + " submissions with " + MOST_CODE
            + " of code are compared at once, earlier years included. Compare fewer with \"gavel similar\".";

    /** Compiles sources, so that they can be held against jars that have none. */
    public interface Compiler {
        /** The program's files; none if it does not compile. */
        Map<String, byte[]> compile(Bundle sources);
    }

    /** {@code top} is how many pairs to list, and {@code known} has remarks from reading the works. */
    public Similarity run(List<ComparedWork> all, List<SubmittedCode> starters, int top, List<String> known) {
        List<ComparedWork> works = all.stream()
                .filter(work -> !work.code().texts().isEmpty())
                .sorted(Comparator.comparing(ComparedWork::year).thenComparing(ComparedWork::name, FileNames.NATURAL))
                .toList();
        if (works.size() > MOST_WORKS
                || works.stream().mapToLong(work -> work.code().length()).sum() > MOST_CODE.bytes()) {
            throw new UserError(TOO_MUCH);
        }
        List<String> remarks = new ArrayList<>(known);
        remarks.addAll(Omissions.of(all, starters));
        Corpus sources = new Corpus(
                works,
                works.stream().map(work -> work.code().sources()).toList(),
                starters.stream().map(SubmittedCode::sources).toList(),
                languages,
                threads);
        Optional<Corpus> classes = classes(works, starters, remarks);
        int present = (int) works.stream().filter(work -> !work.isPrevious()).count();
        FlagRule rule =
                new FlagRule(present, program -> hasClasses(works.get(program)) ? classes.orElseThrow() : sources);
        Ranking ranking = new Ranking(works, top);
        Lists.partition(IntStream.range(0, present).boxed().toList(), 64)
                .forEach(batch -> threads.map(batch, program -> matches(program, works.size(), sources, classes, rule))
                        .forEach(matches -> matches.forEach(ranking::add)));
        return ranking.finish(present, rule.cautions(), remarks);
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
            Omissions.ofUncompiled(works, listings, languages).ifPresent(remarks::add);
        } catch (JudgeFailure | UserError e) {
            remarks.add("Jars without sources are compared only with each other, since nothing can be compiled here: "
                    + e.getMessage());
            listings = works.stream().map(work -> work.code().classes()).toList();
            given = starters.stream().map(SubmittedCode::classes).toList();
        }
        return Optional.of(new Corpus(works, listings, given, languages, threads));
    }

    private SortedMap<String, String> listings(SubmittedCode code) {
        Map<String, String> sources = code.compilable(languages);
        return sources.isEmpty()
                ? code.classes()
                : SubmittedCode.of(
                                Contents.wrap(compiler.compile(Bundle.of(
                                        "the submission",
                                        Maps.transformValues(sources, text -> text.getBytes(UTF_8))))),
                                languages)
                        .classes();
    }

    /** With the works that come after it. */
    private static List<Ranking.Match> matches(
            int program, int count, Corpus sources, Optional<Corpus> classes, FlagRule rule) {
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
                boolean flagged = rule.flags(corpus, program, similarity, row.evidence(other));
                matches.add(new Ranking.Match(corpus, program, other, similarity, flagged));
            }
        }
        return matches;
    }
}
