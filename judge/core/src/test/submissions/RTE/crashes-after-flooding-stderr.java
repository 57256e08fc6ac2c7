import java.io.*;
import java.util.*;

public class Main {
    public static void main(String[] args) throws Exception {
        Scanner in = new Scanner(System.in);
        long sum = in.nextLong() + in.nextLong();
        System.err.print("x".repeat(1 << 20));
        int[] none = {};
        sum += none[0];
        System.out.println(sum);
    }
}
