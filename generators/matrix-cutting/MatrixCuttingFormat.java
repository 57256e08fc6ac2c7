import gavel.kit.Format;
import gavel.kit.Input;

public final class MatrixCuttingFormat implements Format {
    @Override
    public void describe(Input in) {
        boolean small = in.is("small");
        in.cases("T", 1, 100, () -> {
            int rows = in.integer("N", 1, small ? 1 : 40);
            int columns = in.space().integer("M", 1, small ? 10 : 40);
            in.newline().grid("cell", rows, columns, 1, 100_000);
        });
    }
}
