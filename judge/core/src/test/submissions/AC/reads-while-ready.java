import java.io.*;

public class Main {
    public static void main(String[] args) throws Exception {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        int lines = 0;
        while (in.ready() && in.readLine() != null) lines++;
        System.out.println(39 + lines);
    }
}
