import java.io.*;
import java.util.*;

public class Main {
    static int down(int n) {
        return down(n + 1) + 1;
    }

    public static void main(String[] args) throws Exception {
        Scanner in = new Scanner(System.in);
        long sum = in.nextLong() + in.nextLong();
        sum += down(1);
        System.out.println(sum);
    }
}
