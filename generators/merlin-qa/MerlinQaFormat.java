import gavel.kit.Format;
import gavel.kit.Input;

public final class MerlinQaFormat implements Format {
    @Override
    public void describe(Input in) {
        in.cases("T", 1, 100, () -> {
            int spells = in.integer("N", 1, 100);
            int ingredients = in.space().integer("M", 1, in.is("small") ? 2 : 8);
            in.newline().grid("value", spells, ingredients, -100, 100);
        });
    }
}
