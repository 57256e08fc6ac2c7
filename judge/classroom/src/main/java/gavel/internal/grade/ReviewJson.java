package gavel.internal.grade;

import com.google.common.base.Strings;
import com.google.common.collect.Lists;
import gavel.internal.grade.mistakes.CommonMistakes;
import gavel.internal.grade.mistakes.Failure;
import gavel.internal.grade.similar.ComparedWork;
import gavel.internal.grade.similar.Similarity;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Similar work and common mistakes, for scripts. Fields may be added here, but never renamed or removed. */
public record ReviewJson(String problem, List<SharedMistake> mistakes, List<Suspect> suspectTests, Similar similar) {
    public record SharedMistake(List<String> students, String summary, List<String> tests) {}

    public record Suspect(String test, long agreeing, long ran, String message) {}

    public record Similar(
            int version,
            long compared,
            long flagged,
            List<String> cautions,
            List<String> remarks,
            List<List<String>> groups,
            List<SimilarPair> pairs) {}

    /** {@code previous} names the earlier year that {@code b} is from, if any. */
    public record SimilarPair(
            String a,
            String b,
            BigDecimal similarity,
            boolean flagged,
            @Nullable String previous) {}

    public static ReviewJson of(Review review) {
        List<SharedMistake> mistakes = Lists.transform(review.mistakes().groups(), ReviewJson::mistake);
        List<Suspect> suspects = Lists.transform(
                review.mistakes().suspects(), it -> new Suspect(it.name(), it.agreeing(), it.ran(), it.reason()));
        return new ReviewJson(review.problem().name(), mistakes, suspects, similar(review.similarity()));
    }

    private static SharedMistake mistake(CommonMistakes.Group group) {
        return new SharedMistake(
                Lists.transform(group.members(), CommonMistakes.Member::name),
                group.title(),
                Lists.transform(group.failure().tests(), Failure.FailedTest::fullName));
    }

    public static Similar similar(Similarity found) {
        List<List<String>> groups =
                Lists.transform(found.groups(), group -> Lists.transform(group.members(), ComparedWork::label));
        List<SimilarPair> pairs = Lists.transform(found.pairs(), ReviewJson::pair);
        return new Similar(1, found.compared(), found.flagged(), found.cautions(), found.remarks(), groups, pairs);
    }

    private static SimilarPair pair(Similarity.Pair pair) {
        String year = Strings.emptyToNull(pair.b().year());
        return new SimilarPair(pair.a().name(), pair.b().name(), pair.rounded(), pair.flagged(), year);
    }
}
