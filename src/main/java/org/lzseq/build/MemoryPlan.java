package org.lzseq.build;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.lzseq.disk.LongColumn;
import org.lzseq.failure.MemoryFailure;
import org.lzseq.failure.Setting;
import org.lzseq.failure.UsageException;
import org.lzseq.primitive.LongCursor;

/** Cuts the records into as few parts as fit in a memory budget, by estimating how many phrases they parse into. */
public final class MemoryPlan {
    /** What the JVM needs outside its heap. The launcher gives the heap the rest of the budget. */
    public static final long OUTSIDE_HEAP = 64L << 20;

    /** Memory that does not grow with the text: the above, the young generation and the sort buffers. */
    public static final long FIXED = OUTSIDE_HEAP + (48L << 20);

    public static final long SMALLEST_BUDGET = FIXED + (16L << 20);

    /** The parse trie or, after it, the table of ints and a bit set. */
    private static final double BYTES_PER_PHRASE = 4.6;

    /** A stretch of the spooled text. */
    record Cut(long start, long end, int records) {}

    private final double bitsPerSymbol;
    private final int bytesPerRecord;

    MemoryPlan(long[] counts, boolean listing) {
        double total = 0;
        for (long count : counts) {
            total += count;
        }
        double entropy = 0;
        for (long count : counts) {
            entropy -= count == 0 ? 0 : count / total * log2(count / total);
        }
        this.bitsPerSymbol = Math.max(entropy, 0.5);
        this.bytesPerRecord = listing ? Long.BYTES : 0;
    }

    public static void requireWorkable(long budget) {
        if (budget < SMALLEST_BUDGET) {
            throw new UsageException(
                    Setting.MAX_MEMORY + " is too small for any index; give at least " + (SMALLEST_BUDGET >> 20) + "m");
        }
    }

    /** Lowers a budget to what this JVM's heap allows. The heap reports a little less than it was given. */
    static long withinHeap(long budget) {
        long heap = Runtime.getRuntime().maxMemory();
        return budget - OUTSIDE_HEAP - (4L << 20) <= heap ? budget : heap + OUTSIDE_HEAP;
    }

    /** A random text of u symbols and entropy H parses into n phrases with n (lg n - 1) close to u H. Real ones, fewer. */
    private double phrases(long length, int records) {
        double bits = length * bitsPerSymbol;
        double phrases = bits;
        for (int i = 0; i < 3; i++) {
            phrases = bits / Math.max(1, log2(phrases) - 1);
        }
        return phrases + records;
    }

    private double bytes(long length, int records) {
        return FIXED + BYTES_PER_PHRASE * phrases(length, records) + (double) bytesPerRecord * records;
    }

    private boolean fits(long length, int records, long budget, int mostPhrases) {
        return bytes(length, records) <= budget && phrases(length, records) <= mostPhrases;
    }

    /** The starts end with the length of the text. */
    List<Cut> cut(LongColumn recordStarts, long longestRecord, long budget, int mostPhrases) throws IOException {
        if (bytes(longestRecord + 1, 1) > budget) {
            throw new MemoryFailure("the longest record, of " + longestRecord + " residues, does not fit in "
                    + (budget >> 20) + "m of memory; "
                    + Setting.MAX_MEMORY.with((((long) bytes(longestRecord + 1, 1) >> 20) + 1) + "m") + " would do");
        }
        if (phrases(longestRecord + 1, 1) > ParseTrie.MOST_PHRASES) {
            throw new IOException("the longest record, of " + longestRecord + " residues, is past the limit of "
                    + ParseTrie.MOST_PHRASES + " phrases; split it");
        }
        if (fits(recordStarts.max(), (int) recordStarts.size() - 1, budget, mostPhrases)) {
            return List.of(new Cut(0, recordStarts.max(), (int) recordStarts.size() - 1));
        }
        List<Cut> cuts = new ArrayList<>();
        LongCursor starts = recordStarts.read();
        long start = starts.next();
        long end = start;
        int records = 0;
        for (long next = starts.next(); next != LongCursor.END; end = next, next = starts.next(), records++) {
            if (records > 0 && !fits(next - start, records + 1, budget, mostPhrases)) {
                cuts.add(new Cut(start, end, records));
                start = end;
                records = 0;
            }
        }
        cuts.add(new Cut(start, end, records));
        return cuts;
    }

    private static double log2(double value) {
        return StrictMath.log(value) / StrictMath.log(2);
    }
}
