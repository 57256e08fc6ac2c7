package gavel.internal.inside.tool;

import gavel.internal.inside.wire.Wire;
import java.io.IOException;
import java.io.InputStream;

/** One of the judge's files, fetched a chunk at a time. */
final class RemoteFile extends InputStream {
    private final Wire wire;
    private final int number;
    private byte[] chunk;
    private int at;

    RemoteFile(Wire wire, int number) throws IOException {
        this.wire = wire;
        this.number = number;
        chunk = wire.bytes();
    }

    private boolean hasMore() throws IOException {
        if (at == Request.CHUNK) {
            wire.write(Reply.MORE).write(number).send();
            chunk = wire.bytes();
            at = 0;
        }
        return at < chunk.length;
    }

    @Override
    public int read() throws IOException {
        return hasMore() ? chunk[at++] & 0xff : -1;
    }

    @Override
    public int read(byte[] into, int start, int length) throws IOException {
        if (!hasMore()) {
            return -1;
        }
        int count = Math.min(length, chunk.length - at);
        System.arraycopy(chunk, at, into, start, count);
        at += count;
        return count;
    }
}
