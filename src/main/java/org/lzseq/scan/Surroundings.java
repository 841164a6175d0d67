package org.lzseq.scan;

import java.util.Arrays;
import org.lzseq.index.Corpus;
import org.lzseq.index.CorpusReader;
import org.lzseq.sequence.Symbols;

/**
 * The record around a candidate, for a verifier that must look further than the text that it was given, or past a
 * circular origin. One thread uses an instance.
 */
public final class Surroundings {
    private final CorpusReader reader;
    private final boolean wraps;

    /** The position in the corpus of the given text's index 0. */
    private long origin;

    public Surroundings(CorpusReader reader) {
        this.reader = reader;
        this.wraps = reader.corpus().hasCircularRecords();
    }

    public void moveTo(long position) {
        origin = position;
    }

    /** Tells whether any record goes on where the given text shows a {@code $}. */
    boolean wraps() {
        return wraps;
    }

    /** Reads at any offset from an index, in that index's record: around its origin, or as {@code $} past its ends. */
    void read(int index, long offset, int count, byte[] into) {
        Corpus corpus = reader.corpus();
        int record = corpus.recordAt(origin + index);
        long start = corpus.start(record);
        long length = corpus.length(record);
        boolean circular = corpus.isCircular(record);
        Arrays.fill(into, 0, count, (byte) Symbols.END);
        long first = origin + index - start + offset;
        for (int done = circular ? 0 : (int) Math.min(count, Math.max(0, -first)), piece; done < count; done += piece) {
            long from = circular ? Math.floorMod(first + done, length) : first + done;
            piece = (int) Math.min(count - done, length - from);
            if (piece <= 0) {
                return;
            }
            reader.excerpts().fetchAside(start + from, piece, into, done);
        }
    }

    /** Returns the length of the record at an index if it is circular, or else the largest long. */
    long ringLength(int index) {
        Corpus corpus = reader.corpus();
        int record = wraps ? corpus.recordAt(origin + index) : -1;
        return record >= 0 && corpus.isCircular(record) ? corpus.length(record) : Long.MAX_VALUE;
    }

    /** Returns how far an index lies into its record. */
    long offsetInRecord(int index) {
        return origin + index - reader.corpus().start(reader.corpus().recordAt(origin + index));
    }
}
