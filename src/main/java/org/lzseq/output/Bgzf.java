package org.lzseq.output;

import htsjdk.samtools.util.BlockCompressedOutputStream;
import htsjdk.samtools.util.RuntimeIOException;
import htsjdk.samtools.util.zip.DeflaterFactory;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.zip.Deflater;
import org.apache.commons.io.output.CloseShieldOutputStream;

/** BGZF output, through HTSJDK, which is loaded only when this is used. */
public final class Bgzf {
    /** Writes the bytes to compress. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Writes them where it can see the virtual offsets. */
    @FunctionalInterface
    interface Blocks {
        void writeTo(BlockCompressedOutputStream out) throws IOException;
    }

    private static final int LEVEL = 4;

    private Bgzf() {}

    /** Writes the content and the end block, and leaves the target open. */
    public static void write(OutputStream target, Content content) throws IOException {
        writeBlocks(target, content::writeTo);
    }

    static void writeBlocks(OutputStream target, Blocks content) throws IOException {
        // Java's own deflater needs no native library unpacked into a temporary folder.
        DeflaterFactory deflaters = new DeflaterFactory() {
            @Override
            public Deflater makeDeflater(int level, boolean raw) {
                return new Deflater(level, raw);
            }
        };
        try {
            BlockCompressedOutputStream out = new BlockCompressedOutputStream(
                    CloseShieldOutputStream.wrap(target), (Path) null, LEVEL, deflaters);
            content.writeTo(out);
            out.close();
        } catch (RuntimeIOException e) {
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getMessage(), e);
        }
    }
}
