package gavel.internal.stress.learn;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How an input's tokens lie on its lines, and which of them count others. Each place for a token has a number, its slot,
 * by which a {@link Formula} names it.
 */
sealed interface Shape {
    /**
     * Some fixed tokens, and then perhaps a list.
     *
     * @param slot that of its first token; the others follow
     * @param group how many tokens make one element of the list; 0 if there is no list
     * @param count how many elements it has; null if the line does not say
     */
    record Line(int slot, int fixed, int group, @Nullable Formula count) implements Shape {
        int slots() {
            return fixed + group;
        }

        int slotAt(int position) {
            return slot + (position < fixed ? position : fixed + (position - fixed) % group);
        }

        boolean has(int other) {
            return other >= slot && other < slot + slots();
        }
    }

    /** One of several lines, told apart by their first token. */
    record Choice(ImmutableMap<String, Line> lines) implements Shape {}

    /** Items of one kind; {@code index} is the slot of the item's number, from 0. */
    record Repeat(int index, Times times, Block body) implements Shape {
        /** Whether the number of items is known before the first. */
        boolean isFixedAhead() {
            return times instanceof Counted || times instanceof Constant;
        }
    }

    /** How often a {@link Repeat} goes on. */
    sealed interface Times {}

    record Counted(Formula count) implements Times {}

    record Constant(int count) implements Times {}

    record UntilEnd() implements Times {}

    record Until(String sentinel) implements Times {}

    /** Parts in their order; more may have to be added while it is {@code open}. */
    record Block(List<Shape> parts, boolean open) implements Shape {
        Block with(Shape part) {
            return new Block(Stream.concat(parts.stream(), Stream.of(part)).toList(), open);
        }

        /** Returns the block's line, if it has nothing else. */
        Optional<Line> onlyLine() {
            return parts.size() == 1 && parts.get(0) instanceof Line line ? Optional.of(line) : Optional.empty();
        }

        /** The slots of the tokens that stand before a part within it, and still hold there. */
        List<Integer> slotsBefore(Shape part) {
            List<Integer> slots = new ArrayList<>();
            for (Shape earlier : parts) {
                if (earlier.all().anyMatch(part::equals)) {
                    if (earlier instanceof Repeat repeat && !repeat.equals(part)) {
                        slots.addAll(repeat.body().slotsBefore(part));
                    }
                    break;
                }
                if (earlier instanceof Line line) {
                    IntStream.range(0, line.fixed()).forEach(i -> slots.add(line.slot() + i));
                }
            }
            return slots;
        }

        /** The first slot after all that it takes. */
        int freeSlot() {
            return all().mapToInt(part -> part instanceof Line line
                            ? line.slot() + line.slots()
                            : part instanceof Repeat repeat ? repeat.index() + 1 : 0)
                    .max()
                    .orElse(0);
        }

        @SuppressWarnings("ReferenceEquality") // Two open blocks can be alike.
        Block replacing(Shape old, Shape replacement) {
            if (this == old) {
                return (Block) replacement;
            }
            List<Shape> changed = new ArrayList<>(parts);
            changed.replaceAll(part -> part == old
                    ? replacement
                    : part instanceof Repeat repeat
                            ? new Repeat(
                                    repeat.index(),
                                    repeat.times(),
                                    repeat.body().replacing(old, replacement))
                            : part);
            return new Block(changed, open);
        }
    }

    /** This, and all within it, in the file's order. */
    default Stream<Shape> all() {
        Collection<? extends Shape> inner = this instanceof Block block
                ? block.parts()
                : this instanceof Repeat repeat
                        ? List.of(repeat.body())
                        : this instanceof Choice choice ? choice.lines().values() : List.of();
        return Stream.concat(Stream.of(this), inner.stream().flatMap(Shape::all));
    }

    default <T extends Shape> List<T> all(Class<T> kind) {
        return all().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** Whether nothing in the file says where its list or its items end. */
    default boolean isUncounted() {
        return this instanceof Line line
                ? line.group() > 0 && line.count() == null
                : this instanceof Repeat repeat && repeat.times() instanceof UntilEnd;
    }

    /** The formula that counts its list or its items. */
    default Optional<Formula> counter() {
        return this instanceof Repeat repeat && repeat.times() instanceof Counted counted
                ? Optional.of(counted.count())
                : this instanceof Line line ? Optional.ofNullable(line.count()) : Optional.empty();
    }
}
