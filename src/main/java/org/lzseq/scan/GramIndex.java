package org.lzseq.scan;

import org.lzseq.primitive.LittleEndian;
import org.lzseq.sequence.BitPlanes;
import org.lzseq.store.Bytes;
import org.lzseq.succinct.PackedArray;

/**
 * A hash table from grams, which are strings of one length, to entries that its user lays out; and the loop that looks
 * up a block's grams in it. A gram of up to 32 bases is its low plane, with its high plane 32 bits above. A gram of up to
 * 8 residues is its bytes.
 *
 * <p>A bit set, far smaller than the table, turns most places down without a branch. The rest are then looked up in
 * passes, so that their cache misses overlap. Buckets are shared, so an entry must still be checked against the text.
 */
final class GramIndex {
    /** The most look-ups in one call of {@link #probe}. */
    static final int BATCH = 1 << 11;

    static final long MIXER = 0x9e3779b97f4a7c15L;
    private static final int MOST_FILTER_BITS = 26;

    /** One thread's places that passed, each with its gram's hash and the bounds of its entries. */
    static final class Probes {
        /** By look-up: its word of the bit set. */
        private final long[] words = new long[BATCH];

        final int[] places = new int[BATCH];
        final long[] hashes = new long[BATCH];
        final int[] firsts = new int[BATCH];
        final int[] ends = new int[BATCH];
    }

    private final boolean nucleotide;
    private final int strideBits;
    private final long mask;

    private final int filterShift;

    private final int bucketShift;
    private final long[] filter;

    /** Where each bucket's entries start, and then their number. */
    private final int[] starts;

    private boolean skipsGaps;

    /** Only every {@code stride}-th place is looked up, which is a power of two up to 32. */
    GramIndex(boolean nucleotide, int length, int stride, int entries) {
        this.nucleotide = nucleotide;
        this.strideBits = Integer.numberOfTrailingZeros(stride);
        this.mask = -1L >>> (Long.SIZE - length * (nucleotide ? 1 : Byte.SIZE));
        int entryBits = PackedArray.width(entries);
        int filterBits = Math.min(MOST_FILTER_BITS, Math.max(18, entryBits + 4));
        this.filterShift = Long.SIZE - filterBits;

        this.filter = new long[1 << (filterBits - 6)];
        int bucketBits =
                Math.min(filterBits, entryBits < 16 ? entryBits + 2 : entryBits < 20 ? entryBits + 1 : entryBits - 1);
        this.bucketShift = Long.SIZE - bucketBits;
        this.starts = new int[(1 << bucketBits) + 1];
    }

    /** Passes over whole batches without a base, such as gaps, in which no entry can match. */
    void skipGaps() {
        skipsGaps = nucleotide;
    }

    /** Returns the hash of the gram of bases that two planes start with. */
    long hash(long low, long high) {
        return ((low & mask) | (high & mask) << Integer.SIZE) * MIXER;
    }

    /** Returns the hash of the gram of residues that eight bytes start with. */
    long hash(long symbols) {
        return (symbols & mask) * MIXER;
    }

    /** Fills the table, and returns for each hash the index at which its user must store that entry. */
    int[] build(long[] hashes) {
        int count = hashes.length;
        int[] places = new int[count];
        mark(hashes, count);
        for (int i = 0; i < count; i++) {
            starts[(int) (hashes[i] >>> bucketShift)]++;
        }
        for (int bucket = 1; bucket < starts.length; bucket++) {
            starts[bucket] += starts[bucket - 1];
        }
        for (int i = 0; i < count; i++) {
            places[i] = --starts[(int) (hashes[i] >>> bucketShift)];
        }
        return places;
    }

    private void mark(long[] hashes, int count) {
        for (int i = 0; i < count; i++) {
            filter[(int) (hashes[i] >>> filterShift >>> 6)] |=
                    1L << (hashes[i] >>> filterShift) | 1L << (hashes[i] >>> (filterShift - 6));
        }
    }

    /** Returns the bounds of the buckets, for a user that thins them out. */
    int[] bucketStarts() {
        return starts;
    }

    /**
     * Looks up the places from a multiple of 64 to at least before another index, and returns how many passed.
     *
     * @param residues the symbols to read, for proteins
     */
    int probe(TextBlock block, byte[] residues, int from, int to, Probes found) {
        int words = (to - from + Long.SIZE - 1) / Long.SIZE;
        if (skipsGaps && isGap(block.others(), from / Long.SIZE, words + 1)) {
            return 0;
        }
        int lookUps = (words * Long.SIZE) >>> strideBits;
        if (nucleotide) {
            hashBases(block.plane(0), block.plane(1), from, lookUps, found.hashes);
        } else {
            hashResidues(residues, from, lookUps, found.hashes);
        }
        fetch(found.hashes, lookUps, found.words);
        int count = list(from, lookUps, found);
        bound(found.hashes, count, found.firsts, found.ends);
        return count;
    }

    /** Tells whether some words of nucleotide text have no base at all. */
    static boolean isGap(long[] others, int from, int words) {
        for (int w = from; w < from + words; w++) {
            if (others[w] != -1) {
                return false;
            }
        }
        return true;
    }

    private void hashBases(long[] lows, long[] highs, int from, int count, long[] hashes) {
        int together = Integer.SIZE >>> strideBits;
        for (int first = 0; first < count; first += together) {
            long low = BitPlanes.window(lows, from + (first << strideBits));
            long high = BitPlanes.window(highs, from + (first << strideBits));
            for (int i = 0; i < together; i++) {
                hashes[first + i] = hash(low >>> (i << strideBits), high >>> (i << strideBits));
            }
        }
    }

    private void hashResidues(byte[] symbols, int from, int count, long[] hashes) {
        for (int i = 0; i < count; i++) {
            hashes[i] = hash(LittleEndian.getLong(symbols, from + (i << strideBits)));
        }
    }

    /** Does nothing but load, so that as many misses as can be are in flight. The mask only spares a check of the index. */
    private void fetch(long[] hashes, int count, long[] words) {
        long[] bits = filter;
        for (int i = 0; i < count; i++) {
            words[i] = bits[(int) (hashes[i] >>> (filterShift + 6)) & (bits.length - 1)];
        }
    }

    /** Keeps the look-ups that have both their bits set. It tests 64 without a branch, and then visits those that passed. */
    private int list(int from, int lookUps, Probes found) {
        int count = 0;
        for (int first = 0; first < lookUps; first += Long.SIZE) {
            for (long rest = test(found.hashes, found.words, first, Math.min(lookUps, first + Long.SIZE));
                    rest != 0;
                    rest &= rest - 1) {
                int i = first + Long.numberOfTrailingZeros(rest);
                found.places[count] = from + (i << strideBits);
                found.hashes[count++] = found.hashes[i];
            }
        }
        return count;
    }

    private long test(long[] hashes, long[] words, int from, int to) {
        long passed = 0;
        for (int i = from; i < to; i++) {
            passed |= (words[i] >>> (hashes[i] >>> filterShift) & words[i] >>> (hashes[i] >>> (filterShift - 6)) & 1)
                    << i;
        }
        return passed;
    }

    private void bound(long[] hashes, int count, int[] firsts, int[] ends) {
        for (int i = 0; i < count; i++) {
            int bucket = (int) (hashes[i] >>> bucketShift);
            firsts[i] = starts[bucket];
            ends[i] = starts[bucket + 1];
        }
    }

    /** Starts loading the first entry of each place that passed. The entries must have a spare one at their end. */
    static void warm(long[] entries, int[] firsts, int count) {
        long sum = 0;
        for (int i = 0; i < count; i++) {
            sum += entries[firsts[i]];
        }
        Bytes.keep(sum);
    }
}
