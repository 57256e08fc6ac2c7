import gavel.kit.Format;
import gavel.kit.Input;

public final class DiningFormat implements Format {
    @Override
    public void describe(Input in) {
        in.cases("T", 1, 10, () -> {
            int dishes = in.integer("N", 1, in.is("small") ? 8 : 50);
            int days = in.space().integer("D", 1, dishes);
            // The lower bound is D * K >= N.
            in.space().integer("K", (dishes + days - 1) / days, dishes);
            in.newline();
            for (int i = 0; i < dishes; i++) {
                in.reals("A", days, 0.75, 1.0, 3);
            }
        });
    }
}
