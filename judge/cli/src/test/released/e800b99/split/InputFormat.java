import gavel.kit.Format;
import gavel.kit.Input;

public class InputFormat implements Format {
    public void describe(Input in) {
        in.integer("N", 2, 99);
        in.newline();
    }
}
