import java.io.*;
import java.util.concurrent.Callable;

class Probe {
    static long depth(long n) {
        return n == 0 ? 0 : 1 + depth(n - 1);
    }

    static void tries(Callable<Object> action) {
        try {
            action.call();
            System.out.println("allowed");
        } catch (Exception e) {
            System.out.println("denied");
        }
    }

    public static void main(String[] args) throws IOException {
        String[] words = new BufferedReader(new InputStreamReader(System.in)).readLine().split(" ");
        String word = words[1];
        while (words[0].equals("spin")) {}
        while (words[0].equals("flood")) System.out.println(word.repeat(1000));
        switch (words[0]) {
            case "hold" -> {
                byte[][] kept = new byte[Integer.parseInt(word)][];
                for (int i = 0; i < kept.length + 600; i++) kept[i % kept.length] = new byte[1 << 20];
                System.out.println(kept.length);
            }
            case "crash" -> System.out.println(words[Integer.parseInt(word)]);
            case "recurse" -> System.out.println(depth(Long.parseLong(word)));
            case "read" -> tries(() -> new FileInputStream(word));
            case "write" -> tries(() -> new FileOutputStream(word));
            case "connect" -> tries(() -> new java.net.Socket("127.0.0.1", Integer.parseInt(word)));
            default -> tries(() -> new ProcessBuilder(word).start());
        }
    }
}
