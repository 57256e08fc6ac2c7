package gavel.internal.inside.format;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;

/** A balanced string of brackets. */
final class Brackets {
    private final ValueSource source;
    private final String name;
    private final List<String> pairs;

    /** All opening brackets, and then all closing ones. */
    private final String letters;

    private final int openers;

    Brackets(ValueSource source, String name, String... pairs) {
        this.source = source;
        this.name = name;
        this.pairs = List.of(pairs);
        if (pairs.length == 0 || !this.pairs.stream().allMatch(pair -> pair.matches("[!-~]{2}"))) {
            throw new IllegalArgumentException("brackets come in pairs of two ASCII characters, such as \"()\"");
        }
        openers = side(0).length();
        letters = side(0) + side(1);
        if (letters.chars().distinct().count() < letters.length()) {
            throw new IllegalArgumentException("no bracket can both open and close");
        }
    }

    private String side(int side) {
        return pairs.stream()
                .map(pair -> pair.substring(side, side + 1))
                .distinct()
                .collect(Collectors.joining());
    }

    String take(int min, int max) {
        StringKind kind = new StringKind(name, StringKind.nameOfLength(name), letters, false, 2);
        int length = source.length(kind, min + min % 2, max - max % 2);
        source.expect(length);
        source.plan(name, planner -> plan(planner, length));
        StringBuilder string = new StringBuilder();
        StringBuilder open = new StringBuilder();
        ValueSource.Rule balanced = new ValueSource.Rule(
                index -> index < openers
                        ? open.length() + 1 < length - string.length()
                        : !open.isEmpty() && closes(open.charAt(open.length() - 1), letters.charAt((int) index)),
                "leaves the brackets unbalanced");
        while (string.length() < length) {
            char bracket = Strings.letter(source, kind, balanced);
            string.append(bracket);
            if (letters.indexOf(bracket) < openers) {
                open.append(bracket);
            } else {
                open.setLength(open.length() - 1);
            }
        }
        return Strings.ended(source, kind, string, max - max % 2);
    }

    private boolean closes(char opening, char closing) {
        for (String pair : pairs) {
            if (pair.charAt(0) == opening && pair.charAt(1) == closing) {
                return true;
            }
        }
        return false;
    }

    /** Draws the string. The shape "path" gives ((())) and "star" gives ()()(); else all nestings are equally likely. */
    private long[] plan(Planner planner, int length) {
        DrawSettings.Style shape = planner.hasStyle(name) ? planner.shape(name) : DrawSettings.Style.RANDOM;
        long[] planned = new long[length];
        Deque<String> open = new ArrayDeque<>();
        for (int i = 0; i < length; i++) {
            double depth = open.size();
            double left = length - i;
            boolean closing = switch (shape) {
                case PATH -> depth == left;
                case STAR -> depth > 0;
                // The share of all ways to finish that begin with a closing bracket.
                default -> depth == left || planner.rng().chance(depth * (left + depth + 2) / (2 * left * (depth + 1)));
            };
            if (!closing) {
                open.push(pairs.get((int) planner.pick(name, 0, pairs.size() - 1L)));
            }
            planned[i] = letters.indexOf(
                    closing ? open.pop().charAt(1) : open.element().charAt(0));
        }
        return planned;
    }
}
