import java.io.*;
import java.util.*;

public class Main {
    public static void main(String[] args) throws Exception {
        Scanner in = new Scanner(System.in);
        long sum = in.nextLong() + in.nextLong();
        java.util.concurrent.Executors.newFixedThreadPool(1).submit(() -> 1);
        System.out.println(sum);
    }
}
