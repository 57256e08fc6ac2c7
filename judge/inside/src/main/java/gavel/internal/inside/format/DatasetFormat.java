package gavel.internal.inside.format;

import gavel.kit.Format;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.function.Supplier;

/** A format with the dataset whose bounds apply. It reads and writes whole files. */
public record DatasetFormat(Supplier<Format> format, String dataset) {
    /** Reads a whole file strictly, or throws {@link Invalid}. */
    public void read(InputStream file, Observer observer) {
        ReadingSource reading = new ReadingSource(file, observer);
        format.get().describe(new KitInput(reading, dataset));
        reading.end();
    }

    /** Writes the file that the choices lead to. Throws {@link Invalid} if they lead to none of at most that size. */
    public byte[] write(Chooser chooser, Observer observer, int mostBytes) {
        WritingSource writing = new WritingSource(chooser, observer, mostBytes);
        format.get().describe(new KitInput(writing, dataset));
        byte[] file = writing.bytes();
        writing.ranOn().ifPresent(name -> requireReadable(file, name));
        return file;
    }

    private void requireReadable(byte[] file, String ranOn) {
        try {
            read(new ByteArrayInputStream(file), Observer.NONE);
        } catch (Invalid e) {
            throw new Invalid("no reader could tell where " + ranOn + " ends, because what follows may be part of it;"
                    + " the format needs a separator there, or a fixed length");
        }
    }
}
