package gavel.internal.base.cache;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import gavel.internal.Fixtures;
import gavel.internal.base.thread.ThreadPool;
import gavel.internal.base.unit.Size;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EvictionTest {
    /** With its folder and its list of contents, an entry takes 100 KiB. */
    private static final int FILE = 92 << 10;

    @TempDir
    Path folder;

    private Cache cache(int entries) {
        return new Cache(folder, new Size(entries * 102_400L));
    }

    private static Path get(Cache cache, String kind, Object key) {
        return cache.get(kind, key.toString(), draft -> Files.write(draft.resolve("file"), new byte[FILE]))
                .resolve("file");
    }

    private static void use(Cache cache, Object... programs) {
        for (Object key : programs) {
            Lease.during(() -> get(cache, "program", key));
        }
    }

    private String[] left(String kind) {
        return folder.resolve("v1").resolve(kind).toFile().list();
    }

    @Test
    void whatWasUsedLongestAgoGoesFirst() {
        try (Cache cache = cache(5)) {
            use(cache, "a", "b", "c", "d", "e", "a");
            assertThat(cache.shares()).containsExactly(new Cache.Share("program", 5, new Size(500 << 10)));
            use(cache, "f");
            assertThat(left("program")).containsExactlyInAnyOrder("a", "d", "e", "f");
        }
    }

    @Test
    void processesThatEachAddLittleKeepTheLimitTogether() {
        for (int i = 0; i < 12; i++) {
            try (Cache cache = cache(5)) {
                get(cache, "program", i);
            }
            assertThat(left("program")).hasSizeLessThanOrEqualTo(5).contains("" + i);
        }
    }

    @Test
    void aLeaseKeepsItsEntriesAlsoFromAPoolButNotWhatMustOutlastIt() {
        try (Cache cache = cache(0);
                ThreadPool pool = ThreadPool.of(1)) {
            Lease.during(() -> {
                Lease outer = Lease.current();
                Path test = pool.start(() -> get(cache, "input", "test")).result();
                Path checker = Lease.during(() -> {
                    get(cache, "supervisor", "own");
                    get(cache, "program", "student");
                    return outer.within(() -> get(cache, "program", "checker"));
                });
                assertThat(left("program")).containsExactly("checker");
                return List.of(assertThat(test).exists(), assertThat(checker).exists());
            });
            assertThat(cache.shares()).map(Cache.Share::kind).containsExactly("supervisor");
        }
    }

    @Test
    void threadsWithCachesOfTheirOwnNeverLoseWhatTheyHold() {
        try (ThreadPool pool = ThreadPool.of(4)) {
            assertThat(pool.map(List.of(1, 2, 3, 4), seed -> {
                        try (Cache cache = cache(2)) {
                            return new Random(seed)
                                    .ints(100, 0, 6)
                                    .allMatch(key -> Lease.during(() -> {
                                        Path file = get(cache, "program", key);
                                        cache.clear();
                                        return file.toFile().length() == FILE;
                                    }));
                        }
                    }))
                    .containsOnly(true);
        }
    }

    @Test
    void moreEntriesThanHaveLocksOfTheirOwnAreKeptToo() {
        try (Cache cache = cache(1000)) {
            Lease.during(() -> {
                IntStream.range(0, 1010)
                        .forEach(i -> cache.get("valid", "" + i, draft -> Files.writeString(draft.resolve("x"), "")));
                cache.clear();
                return assertThat(left("valid")).hasSize(1010);
            });
            cache.clear();
            assertThat(left("valid")).isEmpty();
        }
    }

    /** Holds an entry, opens and closes a second cache, is interrupted, and then waits to be killed. */
    static final class Holder {
        private Holder() {}

        public static void main(String[] args) throws IOException {
            Cache cache = new Cache(Path.of(args[0]), Size.mib(1));
            get(cache, "program", "held");
            use(cache, "released");
            try (Cache second = new Cache(Path.of(args[0]), Size.mib(1))) {
                Thread.currentThread().interrupt();
                use(second, "held");
            }
            System.out.println("ready");
            System.exit(System.in.read());
        }
    }

    @Test
    void anotherProcessKeepsItsEntriesUntilItIsKilled() throws IOException {
        Process other = new ProcessBuilder(
                        System.getProperty("java.home") + "/bin/java",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Holder.class.getName(),
                        folder.toString())
                .redirectErrorStream(true)
                .start();
        try (Cache cache = cache(9)) {
            assertThat(other.inputReader(UTF_8).readLine()).isEqualTo("ready");
            cache.clear();
            assertThat(left("program")).containsExactly("held");
            other.destroyForcibly().onExit().join();
            cache.clear();
            assertThat(left("program")).isEmpty();
            assertThat(left("scratch")).isEmpty();
        } finally {
            other.destroyForcibly();
        }
    }

    @Test
    void aCacheFromBeforeTheLimitIsUsedAndTrimmedButForeignFilesAndTimeLimitsStay() throws IOException {
        Fixtures.write(folder.resolve("v1"), "notes/2025/exam.txt", "mine");
        for (String entry : List.of("program/old", "program/used", "time-limit/derived")) {
            Fixtures.write(folder.resolve("v1").resolve(entry), "file", "old", ".contents", "3 file\0");
        }
        try (Cache cache = cache(0)) {
            assertThat(get(cache, "program", "used")).hasContent("old");
        }
        assertThat(left("program")).isEmpty();
        assertThat(left("time-limit")).containsExactly("derived");
        try (Cache cache = cache(0)) {
            cache.clear();
        }
        assertThat(left("time-limit")).isEmpty();
        assertThat(folder.resolve("v1/notes/2025/exam.txt")).exists();
    }
}
