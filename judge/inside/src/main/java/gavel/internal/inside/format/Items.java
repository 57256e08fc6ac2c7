package gavel.internal.inside.format;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;

/** Runs of items that a format describes one by one. */
final class Items {
    private final ValueSource source;

    Items(ValueSource source) {
        this.source = source;
    }

    int untilEnd(String name, int min, int max, Runnable item) {
        int count = source.repeat(name, min, max, (cursor, taken) -> cursor.peek() != Cursor.END, i -> item.run());
        source.mayRunOn(name, next -> true);
        return count;
    }

    int until(String name, int min, int max, String sentinel, Runnable item) {
        String line = sentinel + "\n";
        int count = source.repeat(
                name,
                min,
                max,
                (cursor, taken) -> cursor.peek() != Cursor.END && !cursor.startsWith(line),
                i -> source.redraw(() -> {
                    if (source.spelled(item).startsWith(line)) {
                        throw source.broken("an item of " + name + " begins with the sentinel " + sentinel);
                    }
                }));
        source.text(line);
        return count;
    }

    int separated(String name, int min, int max, String separator, Runnable item) {
        if (separator.isEmpty()) {
            throw new IllegalArgumentException("the separator of " + name + " cannot be empty");
        }
        int count = source.repeat(
                name,
                min,
                max,
                (cursor, taken) -> taken == 0 ? min > 0 || cursor.peek() != '\n' : cursor.startsWith(separator),
                i -> {
                    source.text(i == 0 ? "" : separator);
                    item.run();
                });
        source.mayRunOn(name, next -> count == 0 ? next != '\n' : next == separator.charAt(0));
        return count;
    }

    void different(int count, Runnable item) {
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < count; i++) {
            Function<String, Invalid> start = source.here();
            source.redraw(() -> {
                if (!seen.add(source.spelled(item))) {
                    throw start.apply("this repeats an earlier item, but all " + count + " must differ");
                }
            });
        }
    }
}
