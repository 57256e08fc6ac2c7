package gavel.internal.inside.format;

import gavel.kit.Format;
import java.io.InputStream;
import java.util.function.Supplier;

/** A format, for one dataset. */
public record Layout(Supplier<Format> format, String dataset) {
    /** Reads a whole file strictly, or throws {@link Invalid}. */
    public void read(InputStream file, Observer observer) {
        Reading reading = new Reading(file, observer);
        format.get().describe(new Walk(reading, dataset));
        reading.end();
    }

    /** Writes the file that the choices lead to. Throws {@link Invalid} if they lead to none of at most that size. */
    public byte[] write(Chooser chooser, Observer observer, int mostBytes) {
        Writing writing = new Writing(chooser, observer, mostBytes);
        format.get().describe(new Walk(writing, dataset));
        return writing.bytes();
    }
}
