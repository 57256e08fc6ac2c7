import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;

/** The submission with which gavel doctor tries the limits. It crashes if it gets past the sandbox. */
class Probe {
    public static void main(String[] args) {
        try {
            if (attempt(args)) {
                throw new IllegalStateException("the sandbox did not stop this");
            }
        } catch (IOException refused) {
            System.err.println(refused);
        }
    }

    private static boolean attempt(String[] args) throws IOException {
        long end = System.nanoTime() + 20_000_000_000L;
        switch (args[0]) {
            case "time":
                while (System.nanoTime() < end) {
                    Thread.onSpinWait();
                }
                return true;
            case "memory":
                return new long[16 << 20].length > 0;
            case "output":
                System.out.write(new byte[2 << 20]);
                return false;
            case "file":
                return new File(args[1]).exists();
            case "port":
                return new Socket(InetAddress.getLoopbackAddress(), Integer.parseInt(args[1])).isConnected();
            default:
                return new ProcessBuilder("/bin/true").start() != null;
        }
    }
}
