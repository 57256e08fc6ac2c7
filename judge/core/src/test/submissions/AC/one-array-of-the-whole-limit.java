import java.io.*;
import java.util.*;

public class Main {
    public static void main(String[] args) throws Exception {
        Scanner in = new Scanner(System.in);
        long sum = in.nextLong() + in.nextLong();
        byte[] all = new byte[128 << 20];
        Arrays.fill(all, (byte) 1);
        sum *= all[all.length - 1];
        System.out.println(sum);
    }
}
