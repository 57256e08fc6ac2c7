package gavel.internal.server.store;

import org.jdbi.v3.core.Handle;

/** Gives no id twice. SQLite would give a removed row's again, and a link or a worker might still mean the old one. */
final class Ids {
    private Ids() {}

    /** The highest that was ever given in this table. */
    static long last(Handle handle, String table) {
        return handle.select(
                        "SELECT max(coalesce((SELECT max(id) FROM " + table
                                + "), 0), coalesce((SELECT id FROM taken_ids WHERE name = ?), 0))",
                        table)
                .mapTo(long.class)
                .one();
    }

    static long next(Handle handle, String table) {
        return last(handle, table) + 1;
    }

    /** Those up to this one stay taken, whatever rows there are. */
    static void take(Handle handle, String table, long id) {
        handle.execute("INSERT OR REPLACE INTO taken_ids VALUES (?, ?)", table, id);
    }
}
