package org.lzseq.input;

import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.lzseq.failure.MemoryFailure;
import org.lzseq.failure.Setting;
import org.tukaani.xz.MemoryLimitException;
import org.tukaani.xz.XZInputStream;

/**
 * Opens decompressors within a memory budget. Those of xz and zstd keep as much recent output as the file asks for, up
 * to gigabytes. That is given back before the parse begins, so it competes only with the reading itself. This class is
 * apart so that plain files load none of the libraries.
 */
final class Decoders {
    /** The young generation and the buffers of the readers. */
    private static final long HEAP_FOR_READING = 28L << 20;

    /** That, and the JVM outside its heap. */
    private static final long FOR_READING = HEAP_FOR_READING + (64L << 20);

    private Decoders() {}

    /** The budget is for the whole process. Only {@code read(byte[], int, int)} may be used to read. */
    static InputStream open(String kind, PeekableStream source, long budget) throws IOException {
        if (kind.equals("gzip")) {
            return new GzipMembers(source);
        }
        InputStream buffered = new BufferedInputStream(source, 1 << 16);
        return switch (kind) {
            case "bzip2" -> new BZip2CompressorInputStream(buffered, true);
            case "xz" -> new Xz(buffered, source.name, budget - FOR_READING);
            default -> new Zstd(new ZstdFrames(buffered), source.name, budget - FOR_READING);
        };
    }

    private static MemoryFailure refusal(String name, String what, long bytes) {
        // The margin is for rounding, and for a heap that reports a little less than it was given.
        long enough = ((FOR_READING + bytes) >> 20) + 4;
        return new MemoryFailure(name + ": its " + what + " of " + (bytes >> 20) + " MiB does not fit in memory; "
                + Setting.MAX_MEMORY.with(enough + "m") + " would do, or decompress the file first");
    }

    /** The dictionary is on the heap, and is allocated whole at the start of each block. */
    private static final class Xz extends FilterInputStream {
        private final String name;

        Xz(InputStream compressed, String name, long room) throws IOException {
            super(new XZInputStream(compressed, limitInKib(room)));
            this.name = name;
        }

        private static int limitInKib(long room) {
            long heap = Runtime.getRuntime().maxMemory();
            long limit = Math.min(room, Math.max(heap / 2, heap - HEAP_FOR_READING));
            return (int) Math.min(Integer.MAX_VALUE, Math.max(0, limit) >> 10);
        }

        @Override
        public int read(byte[] into, int at, int length) throws IOException {
            try {
                return in.read(into, at, length);
            } catch (MemoryLimitException e) {
                throw refusal(name, "xz dictionary", (long) e.getMemoryNeeded() << 10);
            }
        }
    }

    /** The window is native memory, which becomes resident only as it fills. So a short file may ask for any. */
    private static final class Zstd extends FilterInputStream {
        private final ZstdFrames frames;
        private final String name;
        private final long room;
        private long decoded;

        Zstd(ZstdFrames frames, String name, long room) throws IOException {
            super(new ZstdInputStreamNoFinalizer(frames).setLongMax(31));
            this.frames = frames;
            this.name = name;
            this.room = room;
        }

        @Override
        public int read(byte[] into, int at, int length) throws IOException {
            int count = in.read(into, at, length);
            decoded += Math.max(0, count);
            if (Math.min(decoded, frames.largestWindow()) > room) {
                throw refusal(name, "zstd window", frames.largestWindow());
            }
            return count;
        }
    }
}
