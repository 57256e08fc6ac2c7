import gavel.kit.Checker;
import gavel.kit.Tokens;

public class AnySplit implements Checker {
    public void check(Tokens input, Tokens answer, Tokens output) {
        int n = input.integer("N", 2, 99);
        if (output.integer("a", 1, n) + output.integer("b", 1, n) != n) {
            throw output.reject("the sum is not N");
        }
    }
}
