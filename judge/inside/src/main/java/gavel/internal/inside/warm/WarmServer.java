package gavel.internal.inside.warm;

import gavel.internal.inside.launch.Classes;
import gavel.internal.inside.launch.Launch;
import gavel.internal.inside.launch.MainMethod;
import gavel.internal.inside.wire.Wire;
import java.io.EOFException;
import java.io.IOException;

/**
 * Takes one program's classes, and then runs it on one input after another, each time in a fresh class loader. A request
 * is the arguments, the input and an output limit. The reply is an {@link Ending}, a detail and the output.
 */
public final class WarmServer {
    /** How a test ended. */
    public enum Ending {
        /** The detail is the exit status. */
        EXITED,
        /** The detail is what {@link Launch#describe} says. */
        THREW,
        /** A cold run might have gone otherwise, and this JVM is not to be used again. */
        UNSURE
    }

    private WarmServer() {}

    public static void main(String[] args) throws IOException {
        Wire wire = Wire.overStandardStreams();
        try {
            Classes classes = new Classes(wire.files());
            String main = wire.text();
            wire.write(true).send();
            while (true) {
                String[] arguments = wire.texts().toArray(new String[0]);
                TestStreams streams = new TestStreams(wire.bytes(), wire.number());
                try {
                    MainMethod.call(classes.loadAfresh(main), arguments);
                } catch (Throwable thrown) {
                    streams.threw(thrown);
                }
                streams.report(wire);
            }
        } catch (EOFException e) {
            System.exit(0);
        }
    }
}
