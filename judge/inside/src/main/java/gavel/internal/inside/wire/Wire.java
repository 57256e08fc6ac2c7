package gavel.internal.inside.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** One end of a conversation over a pair of pipes. */
public final class Wire {
    /** The other end may be a submission, so no length is believed beyond this. */
    private static final int LONGEST = 128 << 20;

    private final DataInputStream in;
    private final DataOutputStream out;

    public Wire(InputStream in, OutputStream out) {
        this.in = new DataInputStream(in);
        this.out = new DataOutputStream(out);
    }

    /** Takes over this process's standard streams. What its other code prints then goes to standard error. */
    public static Wire overStandardStreams() {
        System.setIn(new ByteArrayInputStream(new byte[0]));
        System.setOut(System.err);
        return new Wire(
                new BufferedInputStream(new FileInputStream(FileDescriptor.in), 1 << 16),
                new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16));
    }

    public Wire write(long number) throws IOException {
        out.writeLong(number);
        return this;
    }

    public Wire write(boolean flag) throws IOException {
        out.writeBoolean(flag);
        return this;
    }

    public Wire write(Enum<?> tag) throws IOException {
        return write(tag.name());
    }

    public Wire write(String text) throws IOException {
        return write(text.getBytes(UTF_8));
    }

    public Wire write(byte[] bytes) throws IOException {
        return write(bytes, 0, bytes.length);
    }

    public Wire write(byte[] bytes, int start, int length) throws IOException {
        out.writeInt(length);
        out.write(bytes, start, length);
        return this;
    }

    public Wire write(List<String> texts) throws IOException {
        write(texts.size());
        for (String text : texts) {
            write(text);
        }
        return this;
    }

    public Wire write(Map<String, byte[]> files) throws IOException {
        write(files.size());
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            write(file.getKey()).write(file.getValue());
        }
        return this;
    }

    public void send() throws IOException {
        out.flush();
    }

    public long number() throws IOException {
        return in.readLong();
    }

    /** Reads up to and including this number, wherever it starts. */
    public void skipTo(long mark) throws IOException {
        for (long last = number(); last != mark; ) {
            last = last << 8 | in.readUnsignedByte();
        }
    }

    /** Whether a read would have to wait. */
    public boolean isSilent() throws IOException {
        return in.available() == 0;
    }

    public boolean flag() throws IOException {
        return in.readBoolean();
    }

    public <E extends Enum<E>> E tag(Class<E> type) throws IOException {
        String name = text();
        try {
            return Enum.valueOf(type, name);
        } catch (IllegalArgumentException e) {
            throw new IOException("garbled message", e);
        }
    }

    public String text() throws IOException {
        return new String(bytes(), UTF_8);
    }

    public byte[] bytes() throws IOException {
        int length = in.readInt();
        if (length < 0 || length > LONGEST) {
            throw new IOException("garbled message");
        }
        byte[] bytes = new byte[length];
        in.readFully(bytes);
        return bytes;
    }

    public List<String> texts() throws IOException {
        List<String> texts = new ArrayList<>();
        for (long left = number(); left > 0; left--) {
            texts.add(text());
        }
        return texts;
    }

    public SortedMap<String, byte[]> files() throws IOException {
        SortedMap<String, byte[]> files = new TreeMap<>();
        for (long left = number(); left > 0; left--) {
            files.put(text(), bytes());
        }
        return files;
    }
}
