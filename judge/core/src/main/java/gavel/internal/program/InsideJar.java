package gavel.internal.program;

import gavel.internal.cache.Cache;
import gavel.internal.launch.Classes;
import gavel.internal.sandbox.Command;
import gavel.internal.text.FileNames;
import java.nio.file.Files;
import gavel.kit.Format;
import java.io.IOException;
import gavel.internal.submission.Intake;
import gavel.internal.fault.JudgeFailure;
import gavel.internal.cache.Key;
import gavel.internal.launch.Launch;
import java.util.List;
import java.nio.file.Path;
import gavel.internal.submission.Rejected;
import java.util.SortedMap;
import java.util.function.Supplier;
import com.google.common.base.Suppliers;
import java.util.TreeMap;
import java.net.URI;
/** The kit and Gavel's classes for the sandbox, as one jar in the cache. */
public final class InsideJar {
    static final String MOUNT = "inside";
    static final String PATH = Command.path(MOUNT) + "/inside.jar";

    private final Supplier<String> hash = Suppliers.memoize(InsideJar::hashOrigins);
    private final Supplier<Path> folder;

    public InsideJar(Cache cache) {
        folder = Suppliers.memoize(() -> cache.get(MOUNT, hash(), draft -> {
            SortedMap<String, byte[]> files = kit();
            files.putAll(filesAt(origin(Launch.class)));
            Jars.write(draft.resolve(FileNames.last(PATH)), files);
        }));
    }

    /** Changes whenever this code does, and so makes stale all that it had a part in. */
    public String hash() {
        return hash.get();
    }

    Path folder() {
        return folder.get();
    }

    /** The kit's classes by path. */
    public static SortedMap<String, byte[]> kit() {
        return filesAt(origin(Format.class));
    }

    private static String hashOrigins() {
        Key key = new Key();
        for (Path origin : List.of(origin(Format.class), origin(Launch.class))) {
            try {
                key = Files.isDirectory(origin) ? key.with(filesAt(origin)) : key.with(Files.readAllBytes(origin));
            } catch (IOException e) {
                throw new JudgeFailure("Reading Gavel's own files", e);
            }
        }
        return key.done();
    }

    private static Path origin(Class<?> type) {
        return Path.of(URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString()));
    }

    private static SortedMap<String, byte[]> filesAt(Path origin) {
        try {
            SortedMap<String, byte[]> files = Files.isDirectory(origin) ? new TreeMap<>(Intake.read(origin).files()) : Classes.read(origin.toFile());
            files.keySet().removeIf(path -> !path.endsWith(".class"));
            return files;
        } catch (IOException | Rejected e) {
            throw new JudgeFailure("Gavel's own files are damaged (" + origin + "). Install it again.");
        }
    }
}
