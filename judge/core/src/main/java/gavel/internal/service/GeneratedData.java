package gavel.internal.service;

import com.fasterxml.jackson.annotation.JsonIgnore;
import gavel.internal.base.event.Event;
import gavel.internal.base.text.Excerpt;
import gavel.internal.base.unit.Size;
import gavel.internal.judge.data.Checksums;
import gavel.internal.judge.data.Suite;
import gavel.internal.judge.data.TestData;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A problem's secret tests. Its JSON is what {@code generate --json} prints.
 *
 * @param filesMade how many inputs and answers were not in the cache yet
 * @param written where the tests were written, if anywhere
 */
public record GeneratedData(
        int version,
        long seed,
        int filesMade,
        List<Test> tests,
        @JsonIgnore List<Suite.Written> written) {
    public record Test(
            String dataset,
            String name,
            String inputSha256,
            String answerSha256,
            @JsonIgnore Size inputSize,
            @JsonIgnore Size answerSize) {}

    static GeneratedData make(
            TestData data, long seed, @Nullable Path out, boolean updateChecksums, Consumer<Event> events) {
        Suite suite = data.prepare().withInputs();
        if (updateChecksums) {
            events.accept(new Event.Step("Wrote " + Checksums.write(suite)));
        } else if (Checksums.apply(suite) && !Checksums.drift(suite).isEmpty()) {
            events.accept(new Event.Warning("the data differs from " + Checksums.FILE + ": "
                    + Excerpt.names(Checksums.drift(suite)) + ". If that is meant, add --update-checksums."));
        }
        List<Suite.Written> written = out == null ? List.of() : suite.writeTo(out);
        List<Test> tests = suite.datasets().stream()
                .flatMap(set -> set.tests().stream()
                        .map(test -> new Test(
                                set.dataset().name(),
                                test.name(),
                                test.input().hash(),
                                test.answer().hash(),
                                new Size(test.input().size()),
                                new Size(test.answer().size()))))
                .toList();
        return new GeneratedData(1, seed, data.made(), tests, written);
    }
}
