package gavel.internal.base.cache;

import gavel.internal.base.unit.Size;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Keeps the cache within its limit, by removing the entries that nobody holds and that were used longest ago. */
final class Eviction {
    /** Sizes are counted as a disk does, in whole blocks. */
    private static final int BLOCK = 4096;

    private static final String TRIMMING = ".trimming";

    /** An entry as it was found. Its folder's time is that of its last use. */
    record Entry(Path folder, long bytes, FileTime used) {
        String kind() {
            return kindOf(folder);
        }
    }

    private final Path root;
    private final long limit;
    private final Locks locks;

    /**
     * Has one byte for each block of the cache. So any process adds to the total by appending, and reads it without looking at
     * the entries. Each trim corrects it.
     */
    private final File tally;

    private volatile long leftByLastTrim;

    Eviction(Path root, Size limit) throws IOException {
        this.root = root;
        this.limit = limit.bytes();
        locks = Locks.of(root);
        tally = root.resolve(".tally").toFile();
    }

    private static String kindOf(Path entry) {
        return entry.getName(entry.getNameCount() - 2).toString();
    }

    private static String keyOf(Path entry) {
        return String.valueOf(entry.getFileName());
    }

    /** Holds an entry, and returns the action that releases it. Holding and releasing both count as a use. */
    Runnable hold(Path entry) throws IOException {
        Runnable release = locks.hold(kindOf(entry), keyOf(entry));
        touch(entry);
        return () -> {
            touch(entry);
            release.run();
        };
    }

    private static void touch(Path entry) {
        try {
            Files.setLastModifiedTime(entry, FileTime.from(Instant.now()));
        } catch (IOException e) {
            // The entry does not exist yet.
        }
    }

    /** Counts a new entry, and makes room for it. */
    void added(Path entry) throws IOException {
        if (tally.exists()) {
            try (OutputStream out = new FileOutputStream(tally, true)) {
                out.write(new byte[(int) (bytesOf(entry) / BLOCK)]);
            }
        }
        // When what is in use fills the cache by itself, looking through it for every new entry would be quadratic.
        if (tally.length() * BLOCK >= leftByLastTrim + leftByLastTrim / 4) {
            keepLimit();
        }
    }

    /**
     * Trims a cache that is over its limit to four fifths of it. Returns at once if another thread or process is
     * trimming.
     */
    void keepLimit() {
        try {
            boolean unused = (tally.length() * BLOCK > limit || !tally.exists())
                    && locks.alone(TRIMMING, () -> trim(limit, limit - limit / 5, Eviction::isReplaceable));
        } catch (IOException e) {
            // A failed trim must not fail a submission. The next call tries again.
        }
    }

    /** Derived time limits are never evicted: measuring again may give another limit, and they take next to no room. */
    static boolean isReplaceable(Entry entry) {
        return !entry.kind().equals("time-limit");
    }

    void trimTo(long bytes, Predicate<Entry> removable) throws IOException {
        while (!locks.alone(TRIMMING, () -> trim(bytes, bytes, removable))) {
            Locks.pause();
        }
    }

    private boolean trim(long allowed, long target, Predicate<Entry> removable) throws IOException {
        long tallied = tally.length();
        List<Entry> entries = entries();
        long total = entries.stream().mapToLong(Entry::bytes).sum();
        if (total > allowed) {
            entries.sort(Comparator.comparing(Entry::used));
            for (Entry entry : entries) {
                if (total > target
                        && removable.test(entry)
                        && locks.ifUnused(entry.kind(), keyOf(entry.folder()), () -> remove(entry.folder()))) {
                    total -= entry.bytes();
                }
            }
        }
        leftByLastTrim = total > limit ? total : 0;
        try (RandomAccessFile file = new RandomAccessFile(tally, "rw")) {
            // What was added meanwhile may count twice, which only brings the next trim forward.
            file.setLength(total / BLOCK + Math.max(0, file.length() - tallied));
        }
        return true;
    }

    /**
     * Deletes an entry in place, which works on a full disk. Its list of contents goes last, so a half-deleted entry is
     * seen to be incomplete.
     */
    private static boolean remove(Path entry) {
        return children(entry).stream().allMatch(path -> path.endsWith(Cache.CONTENTS) || Scratch.delete(path))
                && Scratch.delete(entry);
    }

    /** Lists the entries. A folder without a list of contents was not made by Gavel, and is left out. */
    List<Entry> entries() {
        List<Entry> entries = new ArrayList<>();
        for (Path kind : children(root)) {
            for (Path folder : children(kind)) {
                try {
                    if (!Files.isSymbolicLink(folder) && Files.exists(folder.resolve(Cache.CONTENTS))) {
                        entries.add(new Entry(folder, bytesOf(folder), Files.getLastModifiedTime(folder)));
                    }
                } catch (IOException e) {
                    // Another process has just removed it.
                }
            }
        }
        return entries;
    }

    private static long bytesOf(Path path) throws IOException {
        BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
        long bytes = Math.max(1, (file.size() + BLOCK - 1) / BLOCK) * BLOCK;
        for (Path child : file.isDirectory() ? children(path) : List.<Path>of()) {
            bytes += bytesOf(child);
        }
        return bytes;
    }

    /** Lists a folder. A file is never opened, because closing the lock file would drop this process's locks. */
    private static List<Path> children(Path folder) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> children = Files.list(folder)) {
            return children.toList();
        } catch (IOException | UncheckedIOException e) {
            return List.of();
        }
    }
}
