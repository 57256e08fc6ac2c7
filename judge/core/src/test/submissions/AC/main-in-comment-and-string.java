// public class Fake { public static void main(String[] a) {} }
import java.io.*;
import java.util.*;

public class Main {
    public static void main(String[] args) throws Exception {
        Scanner in = new Scanner(System.in);
        long sum = in.nextLong() + in.nextLong();
        String s = "class Other { public static void main(String[] a) {} }";
        System.out.println(sum);
    }
}
