package gavel.internal.base.cache;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gavel.internal.base.fault.JudgeFailure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CacheTest {
    @TempDir
    Path folder;

    private final AtomicInteger made = new AtomicInteger();

    private Path get(Cache cache) {
        return cache.get(
                        "kind",
                        "key",
                        draft -> Files.writeString(draft.resolve("file"), "made " + made.incrementAndGet()))
                .resolve("file");
    }

    @Test
    void anEntryIsMadeOnceUnlessItWasDamaged() throws IOException {
        try (Cache cache = new Cache(folder)) {
            get(cache);
            assertThat(get(cache)).hasContent("made 1");
            Files.writeString(get(cache), "cut");
            assertThat(get(cache)).hasContent("made 2");
            Files.delete(get(cache));
            assertThat(get(cache)).hasContent("made 3");
        }
    }

    @Test
    void ofTwoThatMakeTheSameEntryTheFirstToFinishWins() {
        try (Cache one = new Cache(folder);
                Cache other = new Cache(folder)) {
            Path entry = one.get("kind", "key", draft -> {
                get(other);
                Files.writeString(draft.resolve("file"), "late");
            });
            assertThat(entry.resolve("file")).hasContent("made 1");
        }
        assertThat(folder.resolve("v1/scratch")).isEmptyDirectory();
    }

    @Test
    void aFailedMakerLeavesNoEntry() {
        try (Cache cache = new Cache(folder)) {
            assertThatThrownBy(() -> cache.get("kind", "key", draft -> {
                        Files.writeString(draft.resolve("file"), "half");
                        throw new IOException("No space left on device");
                    }))
                    .isInstanceOf(JudgeFailure.class)
                    .hasMessageContaining("No space left on device");
            assertThat(get(cache)).hasContent("made 1");
        }
    }
}
