import java.io.*;
import java.util.*;

public class Main {
    public static void main(String[] args) throws Exception {
        Scanner in = new Scanner(System.in);
        long sum = in.nextLong() + in.nextLong();
        File file = File.createTempFile("sum", null);
        if (!new File("mine").createNewFile() || !file.exists()) sum = -1;
        System.out.println(sum);
    }
}
