package org.lzseq.disk;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import org.jspecify.annotations.Nullable;
import org.lzseq.primitive.LongCursor;
import org.lzseq.primitive.LongSeries;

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
        writeFile(drained, bytes, length);
    }

    private void writeFile(long position, byte[] bytes, int length) throws IOException {
        if (file == null) {
            file = scratch.newFile();
        }
        ByteBuffer source = ByteBuffer.wrap(bytes, 0, length);
        try {
            while (source.hasRemaining()) {
                file.write(source, position + source.position());
            }
        } catch (IOException e) {
            throw scratch.failure(e);
        }
    }

    /** Adds so many bytes, to be filled in through {@link #writerAt}. */
    public void skip(long count) throws IOException {
        if (count <= buffer.length - filled) {
            filled += (int) count;
        } else {
            flush();
            drained += count;
        }
    }

    /** Returns a writer, to be flushed, over bytes that were skipped. Several threads may each fill a stretch. */
    public BinaryWriter writerAt(long position) {
        return new BinaryWriter(buffer.length) {
            @Override
            protected void drain(byte[] bytes, int length) throws IOException {
                put(position + drained, bytes, length);
            }
        };
    }

    private void put(long position, byte[] bytes, int length) throws IOException {
        int onDisk = (int) Math.max(0, Math.min(length, drained - position));
        if (onDisk > 0) {
            writeFile(position, bytes, onDisk);
        }
        if (onDisk < length) {
            System.arraycopy(bytes, onDisk, buffer, (int) (position + onDisk - drained), length - onDisk);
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

    /** Returns some of the ints of a spill that holds nothing else. */
    public LongSeries ints(long first, long count) {
        return new LongSeries() {
            @Override
            public long size() {
                return count;
            }

            @Override
            public LongCursor read() {
                SpillReader in = Spill.this.read(Integer.BYTES * first, Integer.BYTES * (first + count), buffer.length);
                return () -> in.hasNext() ? in.readInt() : LongCursor.END;
            }
        };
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
