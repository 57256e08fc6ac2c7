import java.io.*;
import java.util.*;

public class Main {
    public static void main(String[] args) throws Exception {
        Scanner in = new Scanner(System.in);
        long sum = in.nextLong() + in.nextLong();
        Thread late = new Thread(() -> {
            java.util.concurrent.locks.LockSupport.parkNanos(1_500_000_000L);
            System.out.println("late");
        });
        late.setDaemon(true);
        late.start();
        System.out.println(sum);
    }
}
