package org.lzseq.region;

import java.util.function.Consumer;
import org.lzseq.work.Progress;

/** The settings of an extraction. Only tests change the last. */
public final class ExtractOptions {
    /** The forms of output. */
    public enum Form {
        FASTA,
        TSV,
        BED
    }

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
