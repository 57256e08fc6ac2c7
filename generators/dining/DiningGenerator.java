import gavel.kit.Rng;
import java.util.Locale;

/** Prints 10 cases in which the dishes compete for the same days. Arguments: the kind, and N. */
public final class DiningGenerator {
    private DiningGenerator() {}

    public static void main(String[] args) {
        Rng rng = Rng.fromArguments(args);
        int dishes = Integer.parseInt(args[1]);
        StringBuilder out = new StringBuilder("10\n");
        for (int t = 0; t < 10; t++) {
            int days = t < 2 ? dishes - t : rng.between(2, dishes / 2);
            // In turn, the upper bound and the lower bound of a day is the one that binds.
            int most = t % 2 == 0 ? (dishes + days - 1) / days : dishes;
            out.append(dishes).append(' ').append(days).append(' ').append(most).append('\n');
            for (int dish = 0; dish < dishes; dish++) {
                int keenness = rng.between(20, 240);
                for (int day = 0; day < days; day++) {
                    int thousandths = switch (args[0]) {
                        // All prefer the same days, so placing one dish displaces a long chain of others.
                        case "favourites" -> 1000 - keenness * day / days - rng.between(0, 5);
                        // Sums of these tie, and their products do not.
                        case "equal-sums" -> 750 + keenness / 2 + 125 * day / days + rng.between(0, 1);
                        default -> throw new IllegalArgumentException("no kind " + args[0]);
                    };
                    out.append(String.format(Locale.ROOT, "%.3f", thousandths / 1000.0))
                            .append(day + 1 < days ? ' ' : '\n');
                }
            }
        }
        System.out.print(out);
    }
}
