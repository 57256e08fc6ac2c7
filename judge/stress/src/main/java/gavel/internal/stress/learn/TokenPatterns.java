package gavel.internal.stress.learn;

import com.google.common.collect.Iterables;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How the tokens in each slot are spelled: as numbers within the same text, such as {@code 3/4}, or else as words. */
final class TokenPatterns implements ShapeReader.Visitor {
    static final Pattern NUMBER = Pattern.compile("((?<![0-9])-)?([0-9]+)(?:\\.([0-9]+))?");

    private static final int MOST_NUMBERS = 6;
    private static final List<String> BARE = List.of("", "");

    /** One of the numbers in a slot's tokens. */
    static final class Digits {
        private int decimals;
        private int fewest = Integer.MAX_VALUE;
        private int most;
        private boolean leadingZero;
        private boolean big;
        private boolean negative;
        private boolean minusZero;

        private void add(MatchResult number) {
            String whole = number.group(2);
            add(whole.length());
            big |= whole.length() > (whole.charAt(0) < '4' ? 19 : 18);
            decimals = Math.max(
                    decimals, number.group(3) == null ? 0 : number.group(3).length());
            leadingZero |= whole.length() > 1 && whole.charAt(0) == '0';
            negative |= number.group(1) != null;
            minusZero |= number.group(1) != null && number.group().chars().noneMatch(c -> c > '0');
        }

        private void add(int length) {
            fewest = Math.min(fewest, length);
            most = Math.max(most, length);
        }

        /** The number of digits after the point, or of all digits if the number is padded with zeros. */
        int places() {
            return leadingZero ? most : decimals;
        }

        /** Empty if the kit has no such number. */
        Optional<Variable.Kind> kind() {
            if (leadingZero) {
                return Optional.of(Variable.Kind.PADDED)
                        .filter(any -> fewest == most && most < 10 && decimals == 0 && !negative);
            }
            if (decimals > 0) {
                return Optional.of(Variable.Kind.REAL).filter(any -> most + decimals <= 18 && !minusZero);
            }
            return Optional.of(big ? Variable.Kind.BIG : Variable.Kind.INTEGER)
                    .filter(any -> !minusZero && most <= 10_000);
        }
    }

    /**
     * @param texts what stands before, between and after the numbers
     */
    record Numbers(List<String> texts, List<Digits> numbers) {}

    private static final class Slot {
        private @Nullable Numbers numbers;
        private long samples;

        /** The earlier slots whose value has always been this one's length. */
        private final BitSet lengths = new BitSet();
    }

    private final Slot[] slots = new Slot[ShapeReader.MOST_SLOTS];

    private final Shape.Block shape;

    TokenPatterns(Shape.Block shape, List<Example> examples) {
        this.shape = shape;
        Arrays.setAll(slots, slot -> new Slot());
        ShapeReader.visit(shape, examples, this);
    }

    /** Returns the numbers that a slot's tokens are made of; empty if they are words. */
    Optional<Numbers> numbers(int index, boolean counts) {
        Slot slot = slots[index];
        Numbers found = slot.numbers;
        if (found == null
                || found.numbers().stream().anyMatch(digits -> digits.kind().isEmpty())) {
            return Optional.empty();
        }
        Digits first = found.numbers().get(0);
        // A string of digits has leading zeros, or a length that an earlier number gives.
        boolean isWord = found.texts().equals(BARE)
                && (first.leadingZero
                        || (!counts && !slot.lengths.isEmpty() && slot.samples > 3 && first.fewest < first.most));
        return isWord ? Optional.empty() : Optional.of(found);
    }

    @Override
    public void line(Shape.Line line, Example example, int at, long[] values) {
        for (int i = 0; i < example.width(at); i++) {
            Slot slot = slots[line.slotAt(i)];
            if (slot.samples++ == 0) {
                slot.lengths.set(line.slot(), line.slotAt(i));
                shape.slotsBefore(line).forEach(slot.lengths::set);
                slot.numbers = numbersOf(example.token(at, i));
            }
            Numbers known = slot.numbers;
            if (known == null) {
                continue;
            }
            int length = example.length(at, i);
            for (int other = slot.lengths.nextSetBit(0); other >= 0; other = slot.lengths.nextSetBit(other + 1)) {
                slot.lengths.set(other, values[other] == length);
            }
            long integer = example.integer(at, i);
            if (integer != Example.NO_INTEGER && known.texts().equals(BARE)) {
                known.numbers().get(0).add(length - (integer < 0 ? 1 : 0));
                known.numbers().get(0).negative |= integer < 0;
            } else if (!add(known, example.token(at, i))) {
                slot.numbers = null;
            }
        }
    }

    private static @Nullable Numbers numbersOf(String token) {
        List<String> texts = List.of(NUMBER.split(token, MOST_NUMBERS + 2));
        return texts.size() < 2 || texts.size() > MOST_NUMBERS + 1
                ? null
                : new Numbers(
                        texts,
                        Stream.generate(Digits::new).limit(texts.size() - 1L).toList());
    }

    private static boolean add(Numbers known, String token) {
        Matcher number = NUMBER.matcher(token);
        int end = 0;
        for (int i = 0; i < known.numbers().size(); i++) {
            if (!number.find()
                    || !token.substring(end, number.start())
                            .equals(known.texts().get(i))) {
                return false;
            }
            known.numbers().get(i).add(number);
            end = number.end();
        }
        return token.substring(end).equals(Iterables.getLast(known.texts()));
    }
}
