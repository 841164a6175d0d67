package org.lzseq.disk;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import org.jspecify.annotations.Nullable;

/**
 * Temporary bytes that may not fit in memory, appended by one thread and then read by any. The first {@code drained}
 * bytes are in a file and the rest in the buffer, so a small spill never touches the disk.
 */
public final class Spill extends BinaryWriter implements Closeable {
    private final Scratch scratch;
    private @Nullable FileChannel file;

    Spill(Scratch scratch) {
        super(USUAL_BUFFER);
        this.scratch = scratch;
    }

    @Override
    protected void drain(byte[] bytes, int length) throws IOException {
        if (file == null) {
            file = scratch.newFile();
        }
        ByteBuffer source = ByteBuffer.wrap(bytes, 0, length);
        try {
            while (source.hasRemaining()) {
                file.write(source, drained + source.position());
            }
        } catch (IOException e) {
            throw scratch.failure(e);
        }
    }

    /** Drops everything from a position on; writing continues there. */
    public void truncate(long position) {
        drained = Math.min(drained, position);
        filled = (int) (position - drained);
    }

    public SpillReader read() {
        return read(0, position(), buffer.length);
    }

    public SpillReader read(long from, long to, int bufferSize) {
        return new SpillReader(this, from, to, (int) Math.min(bufferSize, to - from));
    }

    /** Copies bytes from anywhere. */
    public void get(long from, byte[] into, int at, int length) throws IOException {
        int onDisk = (int) Math.max(0, Math.min(length, drained - from));
        ByteBuffer target = ByteBuffer.wrap(into, at, onDisk);
        while (target.hasRemaining()) {
            if (file == null || file.read(target, from + target.position() - at) < 0) {
                throw scratch.failure(new EOFException("a temporary file was cut short"));
            }
        }
        if (onDisk < length) {
            System.arraycopy(buffer, (int) (from + onDisk - drained), into, at + onDisk, length - onDisk);
        }
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            scratch.release(file);
        }
    }
}
