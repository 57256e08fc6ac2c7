import java.io.*;
import java.util.*;

public class Main {
    public static void main(String[] args) throws Exception {
        Scanner in = new Scanner(System.in);
        long sum = in.nextLong() + in.nextLong();
        for (int i = 0; i < 1000; i++) new Thread(java.util.concurrent.locks.LockSupport::park).start();
        System.out.println(sum);
    }
}
