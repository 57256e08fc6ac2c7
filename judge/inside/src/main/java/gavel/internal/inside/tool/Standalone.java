package gavel.internal.inside.tool;

import gavel.internal.inside.format.DatasetFormat;
import gavel.internal.inside.format.Invalid;
import gavel.internal.inside.format.Observer;
import gavel.internal.inside.token.FileTokens;
import gavel.kit.Format;
import java.io.FileInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A problem's format or checker as a validator of the Problem Package Format, for an exported problem. */
public final class Standalone {
    private static final int ACCEPTED = 42;
    private static final int REJECTED = 43;

    private Standalone() {}

    /** Takes the class, and then a format's dataset, or a checker's input, answer and feedback folder. */
    public static void main(String[] args) throws IOException, ClassNotFoundException {
        Class<?> type = Class.forName(args[0]);
        try {
            if (Format.class.isAssignableFrom(type)) {
                new DatasetFormat(() -> (Format) ToolServer.instance(type), args[args.length - 1])
                        .read(System.in, Observer.NONE);
            } else {
                ToolServer.check(type, new FileInputStream(args[1]), new FileInputStream(args[2]), System.in);
            }
            System.exit(ACCEPTED);
        } catch (Invalid e) {
            System.err.println(e.getMessage());
        } catch (FileTokens.Rejection e) {
            Files.writeString(Path.of(args[3], "judgemessage.txt"), e.getMessage() + "\n");
        }
        System.exit(REJECTED);
    }
}
