import gavel.kit.Format;
import gavel.kit.Input;

/** Gavel runs this to validate inputs, to draw new ones, and to shrink failing ones. */
public class InputFormat implements Format {
    @Override
    public void describe(Input in) {
        int n = in.integer("N", 1, in.is("small") ? 100 : 100_000);
        in.newline().integers("a", n, -1_000_000_000, 1_000_000_000);
    }
}
