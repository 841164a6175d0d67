package org.lzseq.motif;

import java.io.IOException;
import org.lzseq.succinct.PackedArray;

/**
 * Packs a hit into one long that sorts in output order. From the top: pattern, place, length beyond the pattern's
 * shortest, strand, mismatches. The place is a text position or, when listing, a record or a file.
 */
public final class HitKeys {
    private final Motifs motifs;
    private final int strandShift;
    private final int placeShift;
    private final int placeBits;
    private final int motifBits;

    HitKeys(Motifs motifs, long places) throws IOException {
        this.motifs = motifs;
        strandShift = PackedArray.width(motifs.options().mismatches);
        placeShift = strandShift + 1 + PackedArray.width(motifs.widestSpread());
        placeBits = PackedArray.width(places);
        motifBits = PackedArray.width(Math.max(0, motifs.size() - 1));
        if (placeShift + placeBits + motifBits >= Long.SIZE) {
            throw new IOException(
                    "too many patterns for a text of this size with these gaps and mismatches; split the batch");
        }
    }

    long of(int motif, long place) {
        return ((long) motif << placeBits | place) << placeShift;
    }

    long of(int motif, long start, int length, int strand, int mismatches) {
        return of(motif, start) | ((length - motifs.minLength(motif)) * 2L + strand) << strandShift | mismatches;
    }

    public int motif(long key) {
        return (int) (key >>> placeShift >>> placeBits);
    }

    public long place(long key) {
        return key >>> placeShift & ((1L << placeBits) - 1);
    }

    public int length(long key) {
        return motifs.minLength(motif(key)) + (int) (details(key) >>> (strandShift + 1));
    }

    /** Returns 0 for plus and 1 for minus. */
    public int strand(long key) {
        return (int) (key >>> strandShift) & 1;
    }

    public int mismatches(long key) {
        return (int) key & ((1 << strandShift) - 1);
    }

    long placeFirst(long key) {
        return (place(key) << motifBits | motif(key)) << placeShift | details(key);
    }

    long motifFirst(long placeFirst) {
        long both = placeFirst >>> placeShift;
        return of((int) (both & ((1L << motifBits) - 1)), both >>> motifBits) | details(placeFirst);
    }

    private long details(long key) {
        return key & ((1L << placeShift) - 1);
    }
}
