package gavel.internal.server.store;

import java.util.List;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * One page of a list.
 *
 * @param next the cursor of the next page; null on the last
 */
public record Slice<T>(List<T> items, @Nullable Long next) {
    /** Which page is wanted. The first has the cursor 0. */
    public record Request(long cursor, int limit) {
        /** One more than is shown, which tells whether there is a next page. */
        int fetched() {
            return limit + 1;
        }

        /** For lists whose cursor counts the items before the page. */
        <T> Slice<T> of(List<T> fetched) {
            return of(fetched, last -> cursor + limit);
        }

        <T> Slice<T> of(List<T> fetched, ToLongFunction<T> after) {
            return fetched.size() > limit
                    ? new Slice<>(fetched.subList(0, limit), after.applyAsLong(fetched.get(limit - 1)))
                    : new Slice<>(fetched, null);
        }

        /** That page of a whole list. */
        public <T> Slice<T> from(List<T> all) {
            return of(all.stream().skip(cursor).limit(fetched()).toList());
        }
    }
}
