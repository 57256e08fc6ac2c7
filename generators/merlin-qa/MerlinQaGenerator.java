import gavel.kit.Rng;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Prints 100 cases that uniform values seldom give. Arguments: the kind, and the most ingredients. */
public final class MerlinQaGenerator {
    private MerlinQaGenerator() {}

    public static void main(String[] args) {
        Rng rng = Rng.fromArguments(args);
        int most = Integer.parseInt(args[1]);
        StringBuilder out = new StringBuilder("100\n");
        for (int t = 0; t < 100; t++) {
            int spells = t < 50 ? rng.between(2, 12) : 100;
            int[] order =
                    IntStream.range(0, t % 2 == 0 ? most : rng.between(2, most)).toArray();
            rng.shuffle(order);
            out.append(spells).append(' ').append(order.length).append('\n');
            for (int i = 0; i < spells; i++) {
                int[] spell = args[0].equals("hidden-order") ? favouring(order, rng) : trade(order.length, rng);
                out.append(Arrays.stream(spell).mapToObj(String::valueOf).collect(Collectors.joining(" ")))
                        .append('\n');
            }
        }
        System.out.print(out);
    }

    /** Produces a prefix of the order and uses up the rest, so that one order of ingredients is far ahead of all others. */
    private static int[] favouring(int[] order, Rng rng) {
        int[] spell = new int[order.length];
        int produced = rng.between(1, order.length - 1);
        for (int i = 0; i < order.length; i++) {
            spell[order[i]] = i < produced ? rng.between(1, 100) : -rng.between(1, 100);
        }
        return spell;
    }

    /** Turns one ingredient into another. Such spells form cycles, in which no greedy order is right. */
    private static int[] trade(int ingredients, Rng rng) {
        int[] spell = new int[ingredients];
        int from = rng.between(0, ingredients - 1);
        spell[from] = -rng.between(1, 100);
        spell[(from + rng.between(1, ingredients - 1)) % ingredients] = rng.between(1, 100);
        return spell;
    }
}
