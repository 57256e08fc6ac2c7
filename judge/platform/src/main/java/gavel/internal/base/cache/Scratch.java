package gavel.internal.base.cache;

import com.google.common.io.ByteSource;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.file.Contents;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * This process's temporary folders. They lie under one folder with a locked file, which is removed on closing. A later
 * process removes those whose lock is free, so even {@code kill -9} leaves nothing for long.
 */
public final class Scratch implements AutoCloseable {
    private static final String LOCK = "lock";

    /** Closing any channel to a file drops this process's lock on it, so we never probe our own. */
    private static final Set<Path> OURS = ConcurrentHashMap.newKeySet();

    /** An empty folder that is removed on closing. */
    public record Folder(Path path) implements AutoCloseable {
        @Override
        public void close() {
            delete(path);
        }
    }

    private final Path parent;
    private final Path own;
    private @Nullable FileChannel lock;
    private long made;
    private boolean closed;

    Scratch(Path parent) {
        this.parent = parent;
        own = parent.resolve(Long.toHexString(ThreadLocalRandom.current().nextLong()));
    }

    public synchronized Folder folder() throws IOException {
        return new Folder(Files.createDirectory(next()));
    }

    private Path next() throws IOException {
        if (closed) {
            throw new CancellationException();
        }
        if (lock == null || !Files.isDirectory(own)) {
            OURS.add(own);
            Files.createDirectories(own);
            // The file gets its name only once it is locked, so that no sweep can find it unlocked.
            lock = FileChannel.open(own.resolve("new"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            lock.tryLock();
            Files.move(own.resolve("new"), own.resolve(LOCK));
            sweep();
        }
        return own.resolve(Long.toString(++made));
    }

    /** Removes what killed processes left. */
    void sweep() throws IOException {
        if (!Files.isDirectory(parent)) {
            return;
        }
        try (Stream<Path> folders = Files.list(parent)) {
            for (Path folder : folders.toList()) {
                if (!OURS.contains(folder) && isAbandoned(folder)) {
                    delete(folder);
                }
            }
        }
    }

    private static boolean isAbandoned(Path folder) {
        try (FileChannel file = FileChannel.open(folder.resolve(LOCK), StandardOpenOption.WRITE)) {
            return file.tryLock() != null;
        } catch (IOException | java.nio.channels.OverlappingFileLockException e) {
            return false;
        }
    }

    /** Lets any user read and run what is in the folder, whatever our umask is. Returns the files. */
    public static List<Path> share(Path folder) throws IOException {
        try (Stream<Path> walk = Files.walk(folder)) {
            List<Path> files = new ArrayList<>();
            for (Path path : walk.toList()) {
                Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwxr-xr-x"));
                if (!Files.isDirectory(path)) {
                    files.add(path);
                }
            }
            return files;
        }
    }

    /** Writes files by their relative paths. */
    public static void write(Path folder, Map<String, byte[]> files) throws IOException {
        copy(folder, Contents.wrap(files));
    }

    /** Like {@link #write}, for files that need not fit in memory. */
    public static void copy(Path folder, Map<String, ByteSource> files) throws IOException {
        for (Map.Entry<String, ByteSource> file : files.entrySet()) {
            Path path = folder.resolve(file.getKey()).normalize();
            if (!path.startsWith(folder)) {
                throw new IOException(file.getKey() + " lies outside its folder");
            }
            Files.createDirectories(path.getParent());
            file.getValue().copyTo(MoreFiles.asByteSink(path));
        }
    }

    /** Follows no link. What cannot be removed now is left for the next sweep. Returns whether it is gone. */
    static boolean delete(Path folder) {
        try {
            if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
                MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
            }
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        if (lock != null) {
            // On Ctrl-C other threads may still be writing into it.
            for (int tries = 0; tries < 20 && !delete(own); tries++) {
                java.util.concurrent.locks.LockSupport.parkNanos(5_000_000);
            }
            try {
                lock.close();
            } catch (IOException e) {
                throw new JudgeFailure("Removing a scratch folder", e);
            }
        }
    }
}
