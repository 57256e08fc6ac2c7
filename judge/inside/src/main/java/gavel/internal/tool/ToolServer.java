package gavel.internal.tool;

import gavel.internal.format.Bounds;
import gavel.kit.Checker;
import gavel.internal.launch.Classes;
import gavel.internal.format.Drawing;
import java.io.EOFException;
import java.io.File;
import gavel.internal.token.FileTokens;
import gavel.kit.Format;
import java.io.IOException;
import gavel.internal.format.Invalid;
import gavel.internal.launch.Launch;
import gavel.internal.format.Layout;
import gavel.internal.format.Pins;
import static java.nio.charset.StandardCharsets.UTF_8;
import gavel.internal.wire.Wire;
import java.lang.reflect.Constructor;

/** Answers the judge's {@link Request}s with a problem's format or checker, until its input ends. */
public final class ToolServer {
    private final Wire wire = Wire.overStandardStreams();
    private final Classes classes;
    private final String className;
    private final Class<?> type;

    private ToolServer(File jar, String className) throws IOException, ClassNotFoundException {
        classes = new Classes(Classes.read(jar));
        this.className = className;
        type = classes.loadAfresh(className);
    }

    /** Takes the jar, and the name of the class that implements the kit's interface. */
    public static void main(String[] args) throws IOException, ClassNotFoundException {
        ToolServer server = new ToolServer(new File(args[0]), args[1]);
        try {
            while (true) {
                server.answer(server.wire.tag(Request.class));
            }
        } catch (EOFException e) {
            System.exit(0);
        }
    }

    private void answer(Request request) throws IOException, ClassNotFoundException {
        try {
            byte[] result = switch (request) {
                case VALIDATE -> validate();
                case DRAW -> Drawing.file(layout(), new Pins(wire.text()), wire.number());
                case CHECK -> check();
            };
            wire.write(Reply.DONE).write(result);
        } catch (Invalid | FileTokens.Rejection e) {
            wire.write(Reply.REFUSED).write(String.valueOf(e.getMessage()));
        } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError e) {
            wire.write(Reply.FAILED).write(Launch.describe(e));
        }
        wire.send();
    }

    private Layout layout() throws IOException {
        return new Layout(() -> (Format) instance(type), wire.text());
    }

    private byte[] validate() throws IOException {
        Bounds bounds = new Bounds();
        layout().read(new RemoteFile(wire, 0), bounds);
        return bounds.text().getBytes(UTF_8);
    }

    /** The checker is loaded afresh, so that nothing of one student's output can affect another's verdict. */
    private byte[] check() throws IOException, ClassNotFoundException {
        FileTokens input = new FileTokens(new RemoteFile(wire, 0));
        FileTokens answer = new FileTokens(new RemoteFile(wire, 1));
        FileTokens output = new FileTokens(new RemoteFile(wire, 2));
        try {
            ((Checker) instance(classes.loadAfresh(className))).check(input, answer, output);
            output.end();
        } catch (FileTokens.Rejection e) {
            if (!e.file().equals(output)) {
                String file = e.file().equals(input) ? "input" : "reference's answer";
                throw new Complaint("it rejects the " + file + ", " + e.getMessage());
            }
            throw e;
        }
        return new byte[0];
    }

    private static Object instance(Class<?> type) {
        try {
            Constructor<?> constructor = type.getDeclaredConstructor();
            constructor.setAccessible(true);
            return constructor.newInstance();
        } catch (ReflectiveOperationException e) {
            throw new Complaint(type.getName() + " needs a constructor that takes nothing and does not throw");
        }
    }
}
