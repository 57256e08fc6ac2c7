package gavel.internal.grade;

import gavel.internal.base.cache.Key;
import gavel.internal.grade.download.HandIn;
import gavel.internal.grade.download.Student;
import gavel.internal.judge.data.Suite;
import gavel.internal.judge.result.Result;
import gavel.internal.submission.Bundle;
import gavel.internal.submission.Rejected;
import gavel.internal.submission.language.Languages;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * One student's judged work on one problem.
 *
 * @param sources the texts of its source files, by name, cut to what a page can hold
 * @param read false if the download could not be read
 */
public record JudgedWork(
        Suite suite, Result result, String counterexample, Map<String, String> sources, int judged, boolean read) {

    static JudgedWork of(Marker marker, Student student, Supplier<HandIn> handIn, Languages languages) {
        Suite suite = marker.suite();
        try {
            Bundle bundle = handIn.get().forProblem(suite.problem());
            return of(
                    suite,
                    marker.mark(student, bundle.name(), Key.of(bundle.hash(), bundle.notes()), () -> bundle),
                    SourceTexts.of(bundle, languages));
        } catch (Rejected e) {
            return of(
                    suite,
                    marker.mark(student, "the submission", Key.of(String.valueOf(e.getMessage())), () -> {
                        throw e;
                    }),
                    Map.of());
        } catch (HandIn.Unreadable e) {
            Result result = marker.unjudged(String.valueOf(e.getMessage()));
            return new JudgedWork(suite, result, "", Map.of(), 0, false);
        }
    }

    private static JudgedWork of(Suite suite, Marker.Marked marked, Map<String, String> sources) {
        return new JudgedWork(
                suite,
                marked.saved().result(),
                Objects.requireNonNullElse(marked.saved().counterexample(), ""),
                sources,
                marked.judged(),
                true);
    }
}
