package gavel.internal.base.cache;

import com.google.common.base.Splitter;
import gavel.internal.base.fault.JudgeFailure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;

/**
 * Folders that are made once and never changed. Each appears by one rename, so processes can share the cache and a
 * killed one leaves no half entry. Only its owner can enter the cache, while all within is readable by the user that
 * runs programs for root.
 */
public final class Cache implements AutoCloseable {
    /** The last file of an entry: the names and sizes of the others. */
    private static final String CONTENTS = ".contents";

    /** Fills a new entry. */
    public interface Maker<E extends Exception> {
        void make(Path folder) throws IOException, E;
    }

    private final Path root;
    private final Scratch scratch;
    private final ConcurrentMap<Path, Object> making = new ConcurrentHashMap<>();

    public Cache(Path folder) {
        root = folder.toAbsolutePath().resolve("v1");
        try {
            if (!Files.isDirectory(root)) {
                Files.createDirectories(folder);
                Files.createDirectories(
                        root, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
            }
        } catch (IOException e) {
            throw failure(e);
        }
        scratch = new Scratch(root.resolve("scratch"));
    }

    /** {@code $GAVEL_CACHE}, else the XDG cache folder. */
    public static Path defaultFolder(Map<String, String> environment) {
        String own = environment.getOrDefault("GAVEL_CACHE", "");
        String xdg = environment.getOrDefault("XDG_CACHE_HOME", "");
        String home = environment.getOrDefault("HOME", System.getProperty("user.home"));
        return !own.isEmpty() ? Path.of(own) : xdg.isEmpty() ? Path.of(home, ".cache", "gavel") : Path.of(xdg, "gavel");
    }

    public Scratch scratch() {
        return scratch;
    }

    /** The entry, made now if it is missing. */
    public <E extends Exception> Path get(String kind, String key, Maker<E> maker) throws E {
        Path entry = root.resolve(kind).resolve(key);
        if (isWhole(entry)) {
            return entry;
        }
        synchronized (making.computeIfAbsent(entry, any -> new Object())) {
            try (Scratch.Folder draft = scratch.folder()) {
                if (!isWhole(entry)) {
                    maker.make(draft.path());
                    publish(draft.path(), entry);
                }
                return entry;
            } catch (IOException e) {
                throw failure(e);
            } finally {
                making.remove(entry);
            }
        }
    }

    private void publish(Path draft, Path entry) throws IOException {
        StringBuilder contents = new StringBuilder();
        for (Path file : Scratch.share(draft)) {
            contents.append(Files.size(file) + " " + draft.relativize(file) + "\0");
        }
        Files.writeString(draft.resolve(CONTENTS), contents);
        Files.createDirectories(entry.getParent());
        if (Files.exists(entry) && !isWhole(entry)) {
            Scratch.delete(entry);
        }
        try {
            Files.move(draft, entry, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            // Another process may have made it first.
            if (!isWhole(entry)) {
                throw e;
            }
        }
    }

    /** A power cut or a clean-up tool can leave an entry with files short or gone. Such an entry is made again. */
    private static boolean isWhole(Path entry) {
        try {
            String contents = Files.readString(entry.resolve(CONTENTS));
            for (String file : Splitter.on('\0').omitEmptyStrings().split(contents)) {
                int space = file.indexOf(' ');
                if (space < 0 || !file.startsWith(Files.size(entry.resolve(file.substring(space + 1))) + " ")) {
                    return false;
                }
            }
            return contents.length() > 1 && contents.charAt(0) != 0 && contents.endsWith("\0");
        } catch (IOException e) {
            return false;
        }
    }

    private JudgeFailure failure(IOException cause) {
        return new JudgeFailure(new JudgeFailure("Writing to the cache", cause).getMessage() + " Make room in "
                + root.getParent() + ", or set GAVEL_CACHE to another folder.");
    }

    @Override
    public void close() {
        scratch.close();
    }
}
