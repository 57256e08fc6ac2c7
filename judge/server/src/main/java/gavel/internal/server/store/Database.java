package gavel.internal.server.store;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import gavel.internal.base.fault.JudgeFailure;
import gavel.internal.base.fault.UserError;
import gavel.internal.judge.result.Result;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.jdbi.v3.core.statement.Query;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;

/**
 * The SQLite file, with one connection that writes and a few that read. When a write returns, it is on disk.
 *
 * <p>A query's type is either that of its one column, or a record whose components are named like its columns.
 */
public final class Database implements AutoCloseable {
    public static final String FILE = "gavel.db";
    private static final int READERS = 4;

    private final FileChannel lock;
    private final Handle writer;
    private final ReentrantLock writing = new ReentrantLock(true);
    private final BlockingQueue<Handle> readers = new ArrayBlockingQueue<>(READERS, true);
    private final Jdbi jdbi;
    private final Map<Class<?>, RowMapper<?>> recordMappers = new ConcurrentHashMap<>();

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
        ColumnTypes.register(jdbi);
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
            throw new UserError(file + " cannot be opened: " + reason(e)
                    + ". Restore it from a backup, or give --data another folder.");
        } catch (UserError e) {
            unlock();
            throw e;
        }
    }

    private static FileChannel lock(Path folder) {
        if (Files.isRegularFile(folder)) {
            throw new UserError(folder + " is a file. Give --data a folder, in which the database is " + FILE + ".");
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
                throw new UserError(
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
            throw UserError.of(folder, e);
        }
    }

    <T> List<T> list(Class<T> type, String sql, @Nullable Object... values) {
        return withHandle(handle -> {
            Query query = handle.select(sql, values);
            // A result is a record too, but is stored as one column.
            return type.isRecord() && type != Result.class
                    ? query.map(recordMappers.computeIfAbsent(type, ConstructorMapper::of))
                            .map(type::cast)
                            .list()
                    : query.mapTo(type).list();
        });
    }

    /** Returns the first row, if there is one. */
    <T> Optional<T> find(Class<T> type, String sql, @Nullable Object... values) {
        return list(type, sql, values).stream().findFirst();
    }

    <T> T one(Class<T> type, String sql, @Nullable Object... values) {
        return find(type, sql, values).orElseThrow();
    }

    /** Runs one statement, and returns the number of rows that it changed. */
    int update(String sql, @Nullable Object... values) {
        return transaction(() -> writer.execute(sql, values));
    }

    /** Within a transaction, a query goes to the writing connection, and so sees what the transaction has changed. */
    private <T> T withHandle(Function<Handle, T> query) {
        if (writing.isHeldByCurrentThread()) {
            return query.apply(writer);
        }
        Handle reader = Uninterruptibles.takeUninterruptibly(readers);
        try {
            return query.apply(reader);
        } catch (JdbiException e) {
            throw new JudgeFailure("Reading the database failed: " + reason(e) + ".");
        } finally {
            readers.add(reader);
        }
    }

    /**
     * Stores all that this thread writes during {@code work}, or none of it. A transaction within another is part of that one. JDBC's
     * own transactions are not used, because they miss that SQLite rolls back by itself when the disk is full.
     */
    <T> T transaction(Supplier<T> work) {
        if (writing.isHeldByCurrentThread()) {
            return work.get();
        }
        writing.lock();
        boolean committed = false;
        try {
            writer.execute("BEGIN IMMEDIATE");
            T outcome = work.get();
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

    /** Runs a {@link #transaction} that returns nothing. */
    void change(Runnable work) {
        transaction(() -> {
            work.run();
            return true;
        });
    }

    /** Writes a whole and consistent copy while the server goes on. */
    public void backUp(Path copy) {
        try (Handle own = jdbi.open()) {
            own.execute("VACUUM INTO ?", copy.toString());
        } catch (JdbiException e) {
            throw new JudgeFailure("Copying the database failed: " + reason(e) + ".");
        }
    }

    /** Returns the driver's message. Jdbi's own would quote the statement's values. */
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
