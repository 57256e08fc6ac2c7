import java.io.*;
import java.util.*;

public class Main {
    public static void main(String[] args) throws Exception {
        Scanner in = new Scanner(System.in);
        long sum = in.nextLong() + in.nextLong();
        if (!String.format("%.1f", 1.5).equals("1.5") || !"I".toLowerCase().equals("i")) sum = -1;
        if (!TimeZone.getDefault().getID().equals("UTC") || "é".getBytes().length != 2) sum = -2;
        System.out.println(sum);
    }
}
