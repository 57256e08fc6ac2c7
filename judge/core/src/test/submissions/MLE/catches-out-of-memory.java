import java.io.*;
import java.util.*;

public class Main {
    public static void main(String[] args) throws Exception {
        Scanner in = new Scanner(System.in);
        long sum = in.nextLong() + in.nextLong();
        try {
            sum += new long[40 << 20].length;
        } catch (OutOfMemoryError ignored) {
        }
        System.out.println(sum);
    }
}
