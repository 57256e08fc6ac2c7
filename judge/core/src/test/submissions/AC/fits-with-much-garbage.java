import java.io.*;
import java.util.*;

public class Main {
    public static void main(String[] args) throws Exception {
        Scanner in = new Scanner(System.in);
        long sum = in.nextLong() + in.nextLong();
        byte[][] kept = new byte[250][512 << 10];
        for (int i = 0; i < 3000; i++) kept[i % 10] = new byte[512 << 10];
        sum += kept[249][0];
        System.out.println(sum);
    }
}
