package gavel.internal.base.cache;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;

/**
 * Which entries are in use, in any process. Each has a byte of one file: its users share a lock on that byte, and whoever
 * removes it must lock the byte alone. The system frees a process's locks however that ends.
 *
 * <p>Closing any channel to the file would drop all of this process's locks, so there is one, which is never closed. It is
 * only asked to try a lock, because an interrupt closes a channel that waits.
 */
final class Locks {
    /**
     * File locks get slower as they add up. Past this many of a kind, a process holds all of that kind with one lock.
     */
    private static final int MOST_OF_A_KIND = 1000;

    private static final Map<Object, Locks> BY_FILE = new HashMap<>();

    private final FileChannel file;
    private final Map<Long, FileLock> locked = new HashMap<>();
    private final Map<Long, Integer> users = new HashMap<>();
    private final Map<String, Integer> heldOfKind = new HashMap<>();

    private Locks(FileChannel file) {
        this.file = file;
    }

    static synchronized Locks of(Path root) throws IOException {
        Path path = root.resolve(".locks");
        // This does not open a file that is already there.
        boolean unused = path.toFile().createNewFile();
        Object identity = Files.readAttributes(path, BasicFileAttributes.class).fileKey();
        Locks locks = BY_FILE.get(identity);
        if (locks == null) {
            locks = new Locks(FileChannel.open(path, StandardOpenOption.READ, StandardOpenOption.WRITE));
            BY_FILE.put(identity, locks);
        }
        return locks;
    }

    /** Keeps the entry from being removed, until what this returns is run. If it is being removed just now, this waits. */
    Runnable hold(String kind, String key) throws IOException {
        while (true) {
            synchronized (this) {
                long place = heldOfKind.getOrDefault(kind, 0) < MOST_OF_A_KIND ? place(kind + "/" + key) : place(kind);
                if (users.containsKey(place) || tryLock(place, true)) {
                    users.merge(place, 1, Integer::sum);
                    heldOfKind.merge(kind, 1, Integer::sum);
                    return () -> release(kind, place);
                }
            }
            pause();
        }
    }

    private synchronized void release(String kind, long place) {
        heldOfKind.merge(kind, -1, Integer::sum);
        if (users.merge(place, -1, Integer::sum) == 0) {
            users.remove(place);
            unlock(place);
        }
    }

    /** Some work on the cache's files, which says whether it succeeded. */
    interface Work {
        boolean run() throws IOException;
    }

    /** Does the work while nobody can come to use the entry. False if somebody uses it. */
    boolean ifUnused(String kind, String key, Work work) throws IOException {
        return alone(kind, () -> alone(kind + "/" + key, work));
    }

    /** Does the work under an exclusive lock of this name. Returns false if somebody else holds that lock. */
    boolean alone(String name, Work work) throws IOException {
        if (!tryLock(place(name), false)) {
            return false;
        }
        try {
            return work.run();
        } finally {
            unlock(place(name));
        }
    }

    static void pause() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        java.util.concurrent.locks.LockSupport.parkNanos(2_000_000);
    }

    private synchronized boolean tryLock(long place, boolean shared) throws IOException {
        FileLock lock = locked.containsKey(place) ? null : file.tryLock(place, 1, shared);
        if (lock != null) {
            locked.put(place, lock);
        }
        return lock != null;
    }

    private synchronized void unlock(long place) {
        try {
            requireNonNull(locked.remove(place)).release();
        } catch (IOException e) {
            // The entry then stays until this process ends.
        }
    }

    /**
     * Returns a name's byte in the lock file. All releases must agree on it. A collision only delays an entry's
     * removal.
     */
    private static long place(String name) {
        return Integer.toUnsignedLong(name.hashCode());
    }
}
