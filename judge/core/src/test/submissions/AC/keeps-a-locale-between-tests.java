import java.io.*;
import java.util.*;

public class Main {
    public static void main(String[] args) throws Exception {
        Scanner in = new Scanner(System.in);
        long sum = in.nextLong() + in.nextLong();
        System.out.println(String.format("%.1f", 1.0).equals("1.0") ? sum : -1);
        Locale.setDefault(Locale.GERMANY);
    }
}
