package gavel.internal.grade;

import com.google.common.base.Strings;
import gavel.internal.base.json.Json;
import gavel.internal.grade.mistakes.CommonMistakes;
import gavel.internal.grade.mistakes.Failure;
import gavel.internal.grade.similar.ComparedWork;
import gavel.internal.grade.similar.Similarity;
import java.util.Map;

/** Similar work and common mistakes, for scripts. Fields may be added here, but never renamed or removed. */
public final class ReviewJson {
    private ReviewJson() {}

    public static Map<String, Object> of(Review review) {
        return Json.object(
                "problem", review.problem().name(),
                "mistakes",
                        review.mistakes().groups().stream()
                                .map(ReviewJson::mistake)
                                .toList(),
                "suspectTests",
                        review.mistakes().suspects().stream()
                                .map(test -> Json.object(
                                        "test",
                                        test.name(),
                                        "agreeing",
                                        test.agreeing(),
                                        "ran",
                                        test.ran(),
                                        "message",
                                        test.reason()))
                                .toList(),
                "similar", similar(review.similarity()));
    }

    private static Map<String, Object> mistake(CommonMistakes.Group group) {
        return Json.object(
                "students",
                        group.members().stream()
                                .map(CommonMistakes.Member::name)
                                .toList(),
                "summary", group.title(),
                "tests",
                        group.failure().tests().stream()
                                .map(Failure.FailedTest::fullName)
                                .toList());
    }

    public static Map<String, Object> similar(Similarity similarity) {
        return Json.object(
                "version", 1,
                "compared", similarity.compared(),
                "flagged", similarity.flagged(),
                "cautions", similarity.cautions(),
                "remarks", similarity.remarks(),
                "groups",
                        similarity.groups().stream()
                                .map(group -> group.members().stream()
                                        .map(ComparedWork::label)
                                        .toList())
                                .toList(),
                "pairs", similarity.pairs().stream().map(ReviewJson::pair).toList());
    }

    private static Map<String, Object> pair(Similarity.Pair pair) {
        return Json.object(
                "a", pair.a().name(),
                "b", pair.b().name(),
                "similarity", pair.rounded(),
                "flagged", pair.flagged(),
                "previous", Strings.emptyToNull(pair.b().year()));
    }
}
