package gavel.internal.grade;

import gavel.internal.cache.Key;
import gavel.internal.data.Suite;
import gavel.internal.download.HandIn;
import gavel.internal.download.Student;
import gavel.internal.result.Result;
import gavel.internal.submission.Bundle;
import gavel.internal.submission.Rejected;
import gavel.internal.text.Encoding;
import gavel.internal.text.Excerpt;
import gavel.internal.text.FileNames;
import gavel.internal.verdict.Ruling;
import gavel.internal.verdict.Verdict;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * One student's judged work on one problem.
 *
 * @param sources the texts of its source files, by name, cut to what a page can hold
 * @param read false if the download could not be read
 */
public record Work(
        Suite suite, Result result, String counterexample, Map<String, String> sources, int judged, boolean read) {
    private static final int MOST_SOURCES = 20;
    private static final int SOURCE_CHARACTERS = 60_000;

    static Work of(Marker marker, Student student, Supplier<HandIn> handIn) {
        Suite suite = marker.suite();
        try {
            Bundle bundle = handIn.get().forProblem(suite.problem());
            return of(
                    suite,
                    marker.mark(student, bundle.name(), Key.of(bundle.hash(), bundle.notes()), () -> bundle),
                    sources(bundle, suite));
        } catch (Rejected e) {
            return of(
                    suite,
                    marker.mark(student, "the submission", Key.of(String.valueOf(e.getMessage())), () -> {
                        throw e;
                    }),
                    Map.of());
        } catch (HandIn.Unreadable e) {
            Ruling why = new Ruling(Verdict.JE, String.valueOf(e.getMessage()));
            Result result = Result.unjudged(
                    suite.problem(),
                    "the submission",
                    why,
                    suite.seed(),
                    suite.toolbox().court().sandbox().isolated());
            return new Work(suite, result, "", Map.of(), 0, false);
        }
    }

    private static Work of(Suite suite, Marker.Marked marked, Map<String, String> sources) {
        return new Work(
                suite,
                marked.saved().result(),
                Objects.requireNonNullElse(marked.saved().counterexample(), ""),
                sources,
                marked.judged(),
                true);
    }

    private static Map<String, String> sources(Bundle bundle, Suite suite) {
        Map<String, String> sources = new LinkedHashMap<>();
        int left = SOURCE_CHARACTERS;
        for (Map.Entry<String, byte[]> file : bundle.files().entrySet()) {
            String extension = FileNames.extension(file.getKey());
            boolean source = suite.toolbox().court().languages().all().stream()
                    .anyMatch(language -> language.extensions().contains(extension)
                            || language.companions().contains(extension));
            if (source && sources.size() < MOST_SOURCES) {
                String text = Excerpt.block(Encoding.text(file.getValue()), Math.max(left, 200));
                sources.put(Excerpt.line(file.getKey(), 200), text);
                left -= text.length();
            }
        }
        return sources;
    }
}
