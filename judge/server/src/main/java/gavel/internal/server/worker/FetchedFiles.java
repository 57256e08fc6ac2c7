package gavel.internal.server.worker;

import com.google.common.base.Suppliers;
import com.google.common.io.MoreFiles;
import gavel.internal.base.cache.Cache;
import gavel.internal.base.cache.Key;
import gavel.internal.base.cache.Lease;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.judge.data.Suite;
import gavel.internal.judge.tools.ProblemPrograms;
import gavel.internal.problem.Problem;
import gavel.internal.server.pack.Unpacker;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.Supplier;

/** The problems and uploads that a worker has fetched. Nothing enters the cache unless it has the hash that names it. */
final class FetchedFiles implements AutoCloseable {
    private static final String FILE = "data";

    /** The server has another version of the problem now, or the upload is gone. */
    static final class Withdrawn extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private final Cache cache;
    private final Unpacker unpacker;
    private final ServerLink server;
    private final Map<String, Supplier<Suite>> suites = new ConcurrentHashMap<>();
    private final List<Suite> opened = new CopyOnWriteArrayList<>();

    FetchedFiles(Cache cache, Function<Problem, ProblemPrograms> programsOf, ServerLink server) {
        this.cache = cache;
        unpacker = new Unpacker(cache, programsOf, hash -> fetch("fetched", hash));
        this.server = server;
    }

    Suite problem(String hash) {
        return suites.computeIfAbsent(
                        hash,
                        any -> Suppliers.memoize(() -> {
                            Suite suite = unpacker.unpack(hash);
                            opened.add(suite);
                            return suite;
                        }))
                .get();
    }

    byte[] upload(String hash) {
        return Lease.during(() -> {
            try {
                return Files.readAllBytes(fetch("upload", hash));
            } catch (IOException e) {
                throw new JudgeFailure("Reading the cache", e);
            }
        });
    }

    private Path fetch(String kind, String hash) {
        if (!hash.matches("[0-9a-f]{64}")) {
            throw new JudgeFailure("The server names a file by something that is no hash.");
        }
        return cache.get(kind, hash, draft -> {
                    if (!server.download(hash, draft.resolve(FILE))) {
                        throw new Withdrawn();
                    }
                    if (!Key.ofContent(MoreFiles.asByteSource(draft.resolve(FILE)))
                            .equals(hash)) {
                        throw new JudgeFailure("The server's file " + hash
                                + " has another hash. If a problem's files were changed, start the server again.");
                    }
                })
                .resolve(FILE);
    }

    @Override
    public void close() {
        opened.forEach(suite -> suite.programs().close());
    }
}
