package gavel.internal.sandbox;

import com.google.common.io.ByteSource;
import gavel.internal.base.file.Contents;
import gavel.internal.base.file.Spool;
import java.io.IOException;
import java.io.InputStream;

/** What a program printed, until it is closed. */
public final class Output extends ByteSource implements AutoCloseable {
    public static final Output NONE = of(new byte[0]);

    private final ByteSource content;
    private final Spool spool;

    private Output(ByteSource content, Spool spool) {
        this.content = content;
        this.spool = spool;
    }

    public static Output of(byte[] bytes) {
        return new Output(ByteSource.wrap(bytes), new Spool());
    }

    /** The stream up to its end, or this many bytes of it. */
    public static Output read(InputStream in, long most) throws IOException {
        Spool spool = new Spool();
        try {
            return new Output(spool.add(in, most), spool);
        } catch (IOException e) {
            spool.close();
            throw e;
        }
    }

    @Override
    public long size() {
        return Contents.size(content);
    }

    @Override
    public InputStream openStream() throws IOException {
        return content.openStream();
    }

    @Override
    public void close() {
        spool.close();
    }
}
