package gavel.internal.server.store;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * One page of a list.
 *
 * @param next the cursor of the next page; null on the last
 */
public record Slice<T>(List<T> items, @Nullable Long next) {
    public <R> Slice<R> map(Function<T, R> mapping) {
        return new Slice<>(items.stream().map(mapping).toList(), next);
    }

    /** Which page is wanted. The first has the cursor 0. */
    public record Request(long cursor, int limit) {
        /** Returns how many items to fetch: one more than is shown, which tells whether there is a next page. */
        int fetched() {
            return limit + 1;
        }

        /** Returns the end of a query that fetches this page. */
        String sql() {
            return " LIMIT " + fetched() + " OFFSET " + cursor;
        }

        /** Makes the page from what was fetched, for a list whose cursor counts the items before the page. */
        <T> Slice<T> of(List<T> fetched) {
            return of(fetched, last -> cursor + limit);
        }

        <T> Slice<T> of(List<T> fetched, ToLongFunction<T> after) {
            return fetched.size() > limit
                    ? new Slice<>(fetched.subList(0, limit), after.applyAsLong(fetched.get(limit - 1)))
                    : new Slice<>(fetched, null);
        }

        /** Cuts this page out of a whole list. */
        public <T> Slice<T> from(List<T> all) {
            return of(all.stream().skip(cursor).limit(fetched()).toList());
        }
    }
}
