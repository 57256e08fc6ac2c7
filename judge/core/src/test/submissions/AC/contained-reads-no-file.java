import java.io.*;
import java.util.*;

public class Main {
    public static void main(String[] args) throws Exception {
        Scanner in = new Scanner(System.in);
        long sum = in.nextLong() + in.nextLong();
        if (new File(in.next()).exists()) sum = -1;
        System.out.println(sum);
    }
}
