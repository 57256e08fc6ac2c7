package gavel.internal.server.store;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.fault.Mistake;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;

/** One connection that writes and a few that read. When a write returns, it is on disk. */
public final class Database implements AutoCloseable {
    public static final String FILE = "gavel.db";
    private static final int READERS = 4;

    private final FileChannel lock;
    private final Handle writer;
    private final ReentrantLock writing = new ReentrantLock(true);
    private final BlockingQueue<Handle> readers = new ArrayBlockingQueue<>(READERS, true);
    private final Jdbi jdbi;

    /** Makes the folder if need be, and keeps other servers out of it. */
    public Database(Path folder) {
        lock = lock(folder);
        Path file = folder.toAbsolutePath().resolve(FILE);
        SQLiteConfig config = new SQLiteConfig();
        config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
        config.setTempStore(SQLiteConfig.TempStore.MEMORY);
        config.enforceForeignKeys(true);
        // What a removed student handed in must not stay in the file, whose copy is the backup.
        config.setPragma(SQLiteConfig.Pragma.SECURE_DELETE, "true");
        config.setBusyTimeout(30_000);
        jdbi = Jdbi.create(() -> config.createConnection("jdbc:sqlite:" + file.toUri()));
        try {
            try (Handle first = jdbi.open()) {
                Migrations.apply(first, file);
            }
            writer = jdbi.open();
            while (readers.remainingCapacity() > 0) {
                readers.add(jdbi.open());
            }
        } catch (JdbiException e) {
            unlock();
            throw new Mistake(file + " cannot be opened: " + reason(e)
                    + ". Restore it from a backup, or give --data another folder.");
        } catch (Mistake e) {
            unlock();
            throw e;
        }
    }

    private static FileChannel lock(Path folder) {
        if (Files.isRegularFile(folder)) {
            throw new Mistake(folder + " is a file. Give --data a folder, in which the database is " + FILE + ".");
        }
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
                Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
            }
            FileChannel channel =
                    FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (channel.tryLock() == null) {
                channel.close();
                throw new Mistake(
                        "Another Gavel is serving from " + folder + ". Stop it, or give --data another folder.");
            }
            if (!Files.exists(folder.resolve(FILE))) {
                // SQLite gives its other files the same permissions.
                Files.createFile(
                        folder.resolve(FILE),
                        PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
            }
            return channel;
        } catch (IOException e) {
            throw Mistake.of(folder, e);
        }
    }

    <T> T read(Function<Handle, T> work) {
        Handle reader = Uninterruptibles.takeUninterruptibly(readers);
        try {
            return work.apply(reader);
        } catch (JdbiException e) {
            throw new JudgeFailure("Reading the database failed: " + reason(e) + ".");
        } finally {
            readers.add(reader);
        }
    }

    /** All of it happens, or none. SQLite rolls back by itself when the disk is full, which JDBC's transactions miss. */
    <T> T write(Function<Handle, T> work) {
        writing.lock();
        boolean committed = false;
        try {
            writer.execute("BEGIN IMMEDIATE");
            T outcome = work.apply(writer);
            writer.execute("COMMIT");
            committed = true;
            return outcome;
        } catch (JdbiException e) {
            throw new JudgeFailure("Writing to the database failed: " + reason(e) + ".");
        } finally {
            try {
                if (!committed) {
                    writer.execute("ROLLBACK");
                }
            } catch (JdbiException e) {
                // There was nothing left to roll back.
            } finally {
                writing.unlock();
            }
        }
    }

    /** A write that has nothing to tell. */
    void change(Consumer<Handle> work) {
        write(handle -> {
            work.accept(handle);
            return true;
        });
    }

    /** One statement; gives the number of rows that it changed. */
    int update(String sql, @Nullable Object... values) {
        return write(handle -> handle.execute(sql, values));
    }

    /** Writes a whole and consistent copy while the server goes on. */
    public void backUp(Path copy) {
        try (Handle own = jdbi.open()) {
            own.execute("VACUUM INTO ?", copy.toString());
        } catch (JdbiException e) {
            throw new JudgeFailure("Copying the database failed: " + reason(e) + ".");
        }
    }

    /** Jdbi's own message would quote the statement's values. */
    private static String reason(JdbiException e) {
        return String.valueOf(Throwables.getRootCause(e).getMessage());
    }

    @Override
    public void close() {
        writing.lock();
        try {
            readers.forEach(Handle::close);
            writer.close();
        } finally {
            writing.unlock();
            unlock();
        }
    }

    private void unlock() {
        try {
            lock.close();
        } catch (IOException e) {
            // The lock ends with the process.
        }
    }
}
