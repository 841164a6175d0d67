package org.lzseq.scan;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lzseq.pattern.ShapeBatch;
import org.lzseq.primitive.IntList;
import org.lzseq.primitive.LittleEndian;
import org.lzseq.sequence.BitPlanes;
import org.lzseq.sequence.Symbols;
import org.lzseq.store.Bytes;

/**
 * Finds many plain strings in one pass, by a gram near the start of each, its key. Only every s-th place of the text is
 * looked up, so a string has a key at each of its first s offsets, of which exactly one meets such a place.
 *
 * <p>Strings that share a key, as amplicons and reads with an adapter do, become one entry: a crowd, which is sorted and
 * searched by bisection. An entry is, from the top: 29 bits of the hash, the offset (5), whether it is a crowd (1), and
 * the number of the string or crowd (28).
 */
public final class KeyTable implements Matcher {
    /** In a repeat, comparing a longer string at every candidate would cost its length times its hits. */
    public static final int LONGEST_STRING = 4096;

    private static final int NUMBER_BITS = 28;
    private static final long CROWD = 1L << NUMBER_BITS;
    private static final int OFFSET_SHIFT = NUMBER_BITS + 1;
    private static final int CHECK_SHIFT = OFFSET_SHIFT + 5;
    private static final int SMALLEST_CROWD = 8;
    private static final int BYTES_AN_ENTRY = 26;
    private static final int I = Symbols.code('I');
    private static final int L = Symbols.code('L');

    private final StringPool strings;
    private final boolean nucleotide;
    private final boolean equateIl;
    private final int stride;
    private final GramIndex index;
    private final long[] entries;
    private final List<int[]> crowds = new ArrayList<>();

    /** Every pattern is a string of at least {@code keyLength + stride - 1}. A small heap lowers the stride. */
    public KeyTable(ShapeBatch batch, IntList patterns, int keyLength, int stride, boolean nucleotide) {
        this.strings = new StringPool(batch, patterns);
        this.nucleotide = nucleotide;
        this.equateIl = batch.rules().equateIl;
        long room = Math.min(1 << NUMBER_BITS, Runtime.getRuntime().maxMemory() / 6 / BYTES_AN_ENTRY) / strings.size();
        this.stride = (int) Math.min(stride, Long.highestOneBit(Math.max(1, room)));
        this.entries = new long[strings.size() * this.stride + 1];
        this.index = new GramIndex(nucleotide, keyLength, this.stride, entries.length);
        if (!batch.rules().literal) {
            index.skipGaps();
        }
        fill();
        formCrowds();
    }

    private void fill() {
        long[] hashes = new long[entries.length - 1];
        for (int string = 0; string < strings.size(); string++) {
            hashKeys(string, hashes);
        }
        int[] places = index.build(hashes);
        int strideBits = Integer.numberOfTrailingZeros(stride);
        for (int i = 0; i < hashes.length; i++) {
            entries[places[i]] =
                    check(hashes[i]) << CHECK_SHIFT | (i & (stride - 1L)) << OFFSET_SHIFT | i >>> strideBits;
        }
    }

    private void hashKeys(int string, long[] hashes) {
        int start = strings.start(string);
        long low = nucleotide ? BitPlanes.pack(strings.symbols, start, 0, true) : 0;
        long high = nucleotide ? BitPlanes.pack(strings.symbols, start, 1, true) : 0;
        for (int offset = 0; offset < stride; offset++) {
            hashes[string * stride + offset] = nucleotide
                    ? index.hash(low >>> offset, high >>> offset)
                    : index.hash(LittleEndian.getLong(strings.symbols, start + offset));
        }
    }

    private static long check(long hash) {
        return (hash ^ hash >>> Integer.SIZE) >>> 3 & ((1 << 29) - 1);
    }

    /** Replaces each long run of entries that differ only in their strings, and closes the gaps that this leaves. */
    private void formCrowds() {
        int[] starts = index.bucketStarts();
        int kept = 0;
        for (int bucket = 0; bucket + 1 < starts.length; bucket++) {
            int from = starts[bucket];
            int to = starts[bucket + 1];
            starts[bucket] = kept;
            if (to - from >= SMALLEST_CROWD) {
                kept = thinOut(from, to, kept);
            } else {
                for (int i = from; i < to; i++) {
                    entries[kept++] = entries[i];
                }
            }
        }
        starts[starts.length - 1] = kept;
    }

    private int thinOut(int first, int last, int firstFree) {
        Arrays.sort(entries, first, last);
        int kept = firstFree;
        for (int from = first, to = first; from < last; from = to) {
            long key = entries[from] >>> OFFSET_SHIFT;
            while (to < last && entries[to] >>> OFFSET_SHIFT == key) {
                to++;
            }
            if (to - from < SMALLEST_CROWD) {
                System.arraycopy(entries, from, entries, kept, to - from);
                kept += to - from;
            } else {
                crowds.add(Arrays.stream(entries, from, to)
                        .mapToObj(KeyTable::number)
                        .sorted(strings::compare)
                        .mapToInt(Integer::intValue)
                        .toArray());
                entries[kept++] = key << OFFSET_SHIFT | CROWD | (crowds.size() - 1);
            }
        }
        return kept;
    }

    private static int number(long entry) {
        return (int) (entry & (CROWD - 1));
    }

    @Override
    public int reach() {
        return strings.longest() + 1;
    }

    @Override
    public void scan(TextBlock block, HitSink out) throws IOException {
        Workspace work = block.workspace(this, Workspace.class, Workspace::new);
        byte[] residues = nucleotide ? work.folded : equateIl ? work.fold(block) : block.symbols();
        for (int from = TextBlock.FIRST, end = block.end() + stride - 1; from < end; from += stride * GramIndex.BATCH) {
            int count = index.probe(block, residues, from, Math.min(end, from + stride * GramIndex.BATCH), work.probes);
            GramIndex.warm(entries, work.probes.firsts, count);
            work.collect(count);
            work.verify(block, residues, out);
        }
    }

    /** One thread's buffers. */
    private final class Workspace {
        final GramIndex.Probes probes = new GramIndex.Probes();
        byte[] folded = new byte[0];

        /** Pairs of a start and the low bits of an entry whose key stands there. */
        private final IntList candidates = new IntList();

        /** Returns the text with L for each I, as the strings have it. */
        byte[] fold(TextBlock block) {
            byte[] symbols = block.symbols();
            folded = folded.length < symbols.length ? new byte[symbols.length] : folded;
            for (int at = 0; at < block.words() * Long.SIZE; at += Long.BYTES) {
                long eight = LittleEndian.getLong(symbols, at);
                // Adding 127 sets the top bit of each byte that is not I.
                long isI = ~((eight ^ I * BitPlanes.ONES) + 127 * BitPlanes.ONES) >>> 7 & BitPlanes.ONES;
                LittleEndian.putLong(folded, at, eight + (L - I) * isI);
            }
            return folded;
        }

        void collect(int count) {
            candidates.clear();
            for (int i = 0; i < count; i++) {
                long check = check(probes.hashes[i]);
                for (int at = probes.firsts[i]; at < probes.ends[i]; at++) {
                    if (entries[at] >>> CHECK_SHIFT == check) {
                        candidates.add(probes.places[i] - ((int) (entries[at] >>> OFFSET_SHIFT) & 31));
                        candidates.add((int) (entries[at] & (2 * CROWD - 1)));
                    }
                }
            }
            long sum = 0;
            for (int i = 1; i < candidates.size(); i += 2) {
                sum += candidates.get(i) < CROWD ? strings.symbols[strings.start(candidates.get(i))] : 0;
            }
            Bytes.keep(sum);
        }

        void verify(TextBlock block, byte[] residues, HitSink out) throws IOException {
            for (int i = 0; i < candidates.size(); i += 2) {
                int start = candidates.get(i);
                int entry = candidates.get(i + 1);
                if (start < TextBlock.FIRST || start >= block.end()) {
                    continue;
                }
                int length = entry < CROWD ? strings.length(entry) : reach();
                byte[] text = nucleotide ? block.symbols(start, start + length) : residues;
                if (entry < CROWD) {
                    strings.check(entry, text, start, out);
                } else {
                    strings.checkSorted(crowds.get(number(entry)), text, start, out);
                }
            }
        }
    }
}
