import gavel.kit.Rng;

/** Prints matrices in which the order of cuts matters most. Arguments: the kind, the cases, the rows, the columns. */
public final class MatrixCuttingGenerator {
    private MatrixCuttingGenerator() {}

    public static void main(String[] args) {
        Rng rng = Rng.fromArguments(args);
        int cases = Integer.parseInt(args[1]);
        int rows = Integer.parseInt(args[2]);
        int columns = Integer.parseInt(args[3]);
        StringBuilder out = new StringBuilder().append(cases).append('\n');
        for (int t = 0; t < cases; t++) {
            int centreRow = rng.between(0, rows - 1);
            int centreColumn = rng.between(0, columns - 1);
            out.append(rows).append(' ').append(columns).append('\n');
            for (int r = 0; r < rows; r++) {
                for (int c = 0; c < columns; c++) {
                    int slope = 1200 * (Math.abs(r - centreRow) + Math.abs(c - centreColumn)) + rng.between(0, 1500);
                    int cell = switch (args[0]) {
                        // A few cheap cells spoil every piece that they are in.
                        case "holes" ->
                            rng.between(1, rows + columns) <= 2 ? rng.between(1, 100) : rng.between(90_000, 100_000);
                        // Cuts through the middle are right for a valley, cuts at the rim for a peak.
                        case "slopes" -> t % 2 == 0 ? 1 + slope : 100_000 - slope;
                        default -> throw new IllegalArgumentException("no kind " + args[0]);
                    };
                    out.append(cell).append(c + 1 < columns ? ' ' : '\n');
                }
            }
        }
        System.out.print(out);
    }
}
