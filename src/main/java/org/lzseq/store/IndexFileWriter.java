package org.lzseq.store;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.LongConsumer;
import java.util.zip.CRC32C;
import org.lzseq.disk.BinaryWriter;
import org.lzseq.disk.Scratch;
import org.lzseq.disk.Spill;
import org.lzseq.disk.SpillReader;

/**
 * Writes the file that {@link IndexFile} describes. A structure writes its bytes to {@link #out} and then names them
 * with {@link #endSection}, so only one section is open at a time. It never seeks, so the target may be a pipe.
 */
public final class IndexFileWriter {
    /** Whole, aligned writes of this size let Linux cache the file in huge pages, which map and search quicker. */
    private static final int HUGE_PAGE = 2 << 20;

    private final Scratch scratch;
    private final BinaryWriter pages;
    private final Spill directory;
    private final CRC32C checksum = new CRC32C();
    private final BinaryWriter out;
    private String prefix = "";
    private LongConsumer listener = written -> {};
    private long sectionStart;

    public IndexFileWriter(OutputStream target, Scratch scratch) throws IOException {
        this.scratch = scratch;
        this.directory = scratch.newSpill();
        this.pages = new BinaryWriter(HUGE_PAGE) {
            @Override
            protected void drain(byte[] bytes, int length) throws IOException {
                target.write(bytes, 0, length);
            }
        };
        this.out = new BinaryWriter(BinaryWriter.USUAL_BUFFER) {
            @Override
            protected void drain(byte[] bytes, int length) throws IOException {
                checksum.update(bytes, 0, length);
                pages.write(bytes, 0, length);
                listener.accept(drained + length);
            }
        };
        out.writeLong(IndexFile.MAGIC);
        out.writeLong(IndexFile.VERSION);
        endSection("header");
    }

    public Scratch scratch() {
        return scratch;
    }

    /** Sets who is told the size of the file as it grows. */
    public void onWrite(LongConsumer listener) {
        this.listener = listener;
    }

    /** Sets what the names of the following sections start with. */
    public void setPrefix(String prefix) {
        this.prefix = prefix;
    }

    /** Returns where the current section's bytes go. */
    public BinaryWriter out() {
        return out;
    }

    /** Returns how many bytes the current section has so far. */
    public long offset() {
        return out.position() - sectionStart;
    }

    /** Names the bytes written since the last section ended. The parameters go into the directory. */
    public void endSection(String name, long... parameters) throws IOException {
        // Padding, so that a reader may load a whole word at the last byte.
        out.writeLong(0);
        while (out.position() % IndexFile.ALIGNMENT != 0) {
            out.writeByte(0);
        }
        out.flush();
        byte[] fullName = (prefix + name).getBytes(US_ASCII);
        directory.writeByte(fullName.length);
        directory.write(fullName, 0, fullName.length);
        directory.writeLong(offset());
        directory.writeInt((int) checksum.getValue());
        directory.writeByte(parameters.length);
        for (long parameter : parameters) {
            directory.writeLong(parameter);
        }
        checksum.reset();
        sectionStart = out.position();
    }

    /** Appends a spill to the current section. */
    public void copy(Spill source) throws IOException {
        byte[] block = new byte[1 << 14];
        for (SpillReader in = source.read(); in.hasNext(); ) {
            out.write(block, 0, in.read(block, 0, block.length));
        }
    }

    /** Writes the directory and the trailer, and returns the size of the file. */
    public long finish() throws IOException {
        copy(directory);
        out.flush();
        out.writeLong(sectionStart);
        out.writeLong(checksum.getValue());
        out.writeLong(IndexFile.MAGIC);
        out.flush();
        pages.flush();
        return out.position();
    }
}
