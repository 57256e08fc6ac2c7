import java.io.*;
import java.util.*;

public class Main {
    public static void main(String[] args) throws Exception {
        String[] numbers = new Scanner(System.in).nextLine().split(" ");
        String path = new BufferedReader(new InputStreamReader(System.in, "UTF-8")).readLine();
        int port = new Scanner(System.in).nextInt();
        if (path.endsWith(".ans") && port > 0) System.out.println(Long.parseLong(numbers[0]) + Long.parseLong(numbers[1]));
    }
}
