import java.util.*;

public class Main {
    public static void main(String[] args) throws Exception {
        Scanner in = new Scanner(Boolean.getBoolean("ONLINE_JUDGE") ? System.in : new java.io.FileInputStream("in.txt"));
        System.out.println(in.nextLong() + in.nextLong());
    }
}
