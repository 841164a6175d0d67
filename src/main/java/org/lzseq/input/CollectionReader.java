package org.lzseq.input;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.lzseq.failure.Setting;
import org.lzseq.sequence.SequenceSink;
import org.lzseq.sequence.SequenceType;

/** Reads the files of one collection into a sink, and then settles the alphabet from all of them together. */
public final class CollectionReader {
    private final @Nullable SequenceType required;
    private final ReadOptions options;
    private final SequenceSink sink;
    private @Nullable String firstProteinLetter;

    /** Without a required type, the letters decide. */
    public CollectionReader(ReadOptions options, SequenceSink sink) {
        this.options = options;
        this.required = options.required();
        this.sink = sink;
    }

    /** Reads one file to its end, and closes it. */
    public void read(InputStream raw, String name) throws IOException {
        String found = SequenceReader.read(raw, name, options, sink);
        firstProteinLetter = firstProteinLetter == null ? found : firstProteinLetter;
    }

    /** Decides from how often each symbol came. DNA with a few stray letters is refused, not taken for protein. */
    public SequenceType type(long[] counts) throws IOException {
        if (firstProteinLetter != null && SequenceType.looksLikeSpoiltNucleotides(counts)) {
            throw new IOException(firstProteinLetter
                    + " is not a nucleotide, though nearly all else is; mend the line, or index with "
                    + Setting.ALPHABET.with("protein"));
        }
        return required == null ? SequenceType.detect(counts) : required;
    }
}
