import java.io.*;
import java.util.*;

public class Main {
    public static void main(String[] args) throws Exception {
        Scanner in = new Scanner(System.in);
        long sum = in.nextLong() + in.nextLong();
        in.next();
        try (var socket = new java.net.Socket("127.0.0.1", in.nextInt())) {
            sum = -1;
        } catch (IOException refused) {
        }
        System.out.println(sum);
    }
}
