import gavel.kit.*;

public class InputFormat implements Format {
    public void describe(Input in) {
        in.integer("n", -1000, 1000);
        in.newline();
    }
}
