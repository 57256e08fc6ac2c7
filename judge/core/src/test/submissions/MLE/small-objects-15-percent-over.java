import java.io.*;
import java.util.*;

public class Main {
    record Node(Node next, long a, long b) {}

    public static void main(String[] args) throws Exception {
        Scanner in = new Scanner(System.in);
        long sum = in.nextLong() + in.nextLong();
        Node list = null;
        for (int i = 0; i < 1.15 * (128 << 20) / 32; i++) list = new Node(list, i, i);
        sum += list.a - list.b;
        System.out.println(sum);
    }
}
