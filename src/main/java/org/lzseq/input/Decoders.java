package org.lzseq.input;

import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdIOException;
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

    /** The JVM outside its heap, and the young generation, which takes no large array. */
    private static final long BESIDE_DICTIONARY = 80L << 20;

    /** That, and the rest of the heap that reading uses. */
    private static final long FOR_READING = BESIDE_DICTIONARY + (12L << 20);

    private Decoders() {}

    /** The budget is for the whole process. Only {@code read(byte[], int, int)} may be used to read. */
    static InputStream open(String kind, PeekableStream source, long budget) throws IOException {
        if (kind.equals("gzip")) {
            return new GzipMembers(source);
        }
        InputStream buffered = new BufferedInputStream(source, 1 << 16);
        return switch (kind) {
            case "bzip2" -> new BZip2CompressorInputStream(buffered, true);
            case "xz" -> new Xz(buffered, source.name, budget - BESIDE_DICTIONARY);
            default -> new Zstandard(new ZstdFrames(buffered), source.name, budget - FOR_READING);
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
            super(new XZInputStream(compressed, (int) Math.min(Integer.MAX_VALUE, Math.max(0, room) >> 10)));
            this.name = name;
        }

        @Override
        public int read(byte[] into, int at, int length) throws IOException {
            try {
                return in.read(into, at, length);
            } catch (MemoryLimitException e) {
                throw refusal(name, "xz dictionary", (long) e.getMemoryNeeded() << 10);
            } catch (OutOfMemoryError e) {
                throw new MemoryFailure(name + ": its xz dictionary does not fit in Java's heap of "
                        + (Runtime.getRuntime().maxMemory() >> 20)
                        + " MiB; allow more memory, or decompress the file first");
            }
        }
    }

    /** The window is native memory, which becomes resident only as it fills. So a short file may ask for any. */
    private static final class Zstandard extends FilterInputStream {
        private final ZstdFrames frames;
        private final String name;
        private final long room;
        private long decoded;

        Zstandard(ZstdFrames frames, String name, long room) throws IOException {
            super(new ZstdInputStreamNoFinalizer(frames).setLongMax(31));
            this.frames = frames;
            this.name = name;
            this.room = room;
        }

        @Override
        public int read(byte[] into, int at, int length) throws IOException {
            int count;
            try {
                count = in.read(into, at, length);
            } catch (ZstdIOException e) {
                if (e.getErrorCode() != Zstd.errMemoryAllocation()) {
                    throw e;
                }
                throw new MemoryFailure(name + ": the system has no room for its zstd window of "
                        + (frames.largestWindow() >> 20) + " MiB; raise 'ulimit -v', or decompress the file first");
            }
            decoded += Math.max(0, count);
            if (Math.min(decoded, frames.largestWindow()) > room) {
                throw refusal(name, "zstd window", frames.largestWindow());
            }
            return count;
        }
    }
}
