package org.lzseq.input;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongConsumer;
import java.util.zip.CRC32C;

/** Counts and checksums the bytes of a file as they are read, and reports the progress. */
public final class MeteredInput extends FilterInputStream {
    private final CRC32C checksum = new CRC32C();
    private final LongConsumer progress;
    private long count;

    public MeteredInput(InputStream in, LongConsumer progress) {
        super(in);
        this.progress = progress;
    }

    /** The readers of this package call no other method. */
    @Override
    public int read(byte[] into, int at, int length) throws IOException {
        int read = in.read(into, at, length);
        if (read > 0) {
            checksum.update(into, at, read);
            count += read;
            progress.accept(count);
        }
        return read;
    }

    public long count() {
        return count;
    }

    public long checksum() {
        return checksum.getValue();
    }
}
