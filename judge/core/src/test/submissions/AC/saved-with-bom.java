import java.io.*;
import java.util.*;

public class Main {
    public static void main(String[] args) throws Exception {
        Scanner in = new Scanner(System.in);
        long sum = in.nextLong() + in.nextLong();
        if ("é€".length() != 2 || "é".charAt(0) != 0xe9) sum = -1;
        System.out.println(sum);
    }
}
