import java.io.*;
import java.util.*;

public class Main {
    public static void main(String[] args) throws Exception {
        Scanner in = new Scanner(System.in);
        long sum = in.nextLong() + in.nextLong();
        String line = "x".repeat(1 << 16);
        while (sum != 0) System.out.println(line);
        System.out.println(sum);
    }
}
