import java.io.*;
import java.util.*;

public class Main {
    public static void main(String[] args) throws Exception {
        Scanner in = new Scanner(System.in);
        long sum = in.nextLong() + in.nextLong();
        sum += java.nio.ByteBuffer.allocateDirect(150 << 20).get(0);
        System.out.println(sum);
    }
}
