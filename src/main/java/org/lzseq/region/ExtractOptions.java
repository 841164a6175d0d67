package org.lzseq.region;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lzseq.work.Progress;

/** The settings of an extraction. Only tests change the last. */
public final class ExtractOptions {
    /** The forms of output. */
    public enum Form {
        FASTA,
        TSV,
        BED
    }

    /** What a header shows. */
    public enum Header {
        REGION,
        NAME,
        FULL
    }

    /** Null gives a region as it was asked for, and a whole collection its whole headers. */
    public @Nullable Header header;

    /** The only type of feature to take from GFF or GTF. */
    public @Nullable String feature;

    public boolean split;
    public boolean looseNames;
    public Form form = Form.FASTA;
    public int width = 60;
    public long flank;
    public boolean stranded;
    public boolean reverseComplement;
    public int threads = Runtime.getRuntime().availableProcessors();
    public Consumer<String> warnings = warning -> {};
    public Progress progress = Progress.SILENT;
    public int pieceLength = 1 << 19;
}
