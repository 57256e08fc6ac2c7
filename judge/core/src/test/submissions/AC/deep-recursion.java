import java.io.*;
import java.util.*;

public class Main {
    static int depth(int n) {
        return n == 0 ? 0 : 1 + depth(n - 1);
    }

    public static void main(String[] args) throws Exception {
        Scanner in = new Scanner(System.in);
        long sum = in.nextLong() + in.nextLong();
        sum += depth(1_000_000) - 1_000_000;
        System.out.println(sum);
    }
}
