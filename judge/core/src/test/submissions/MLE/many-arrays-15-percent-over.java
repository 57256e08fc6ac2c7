import java.io.*;
import java.util.*;

public class Main {
    public static void main(String[] args) throws Exception {
        Scanner in = new Scanner(System.in);
        long sum = in.nextLong() + in.nextLong();
        byte[][] kept = new byte[(int) (1.15 * 128 * 128)][8 << 10];
        sum += kept[0][0];
        System.out.println(sum);
    }
}
