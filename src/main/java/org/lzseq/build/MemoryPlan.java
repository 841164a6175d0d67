package org.lzseq.build;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.lzseq.build.fm.FmBuilder;
import org.lzseq.disk.LongColumn;
import org.lzseq.failure.MemoryFailure;
import org.lzseq.failure.Setting;
import org.lzseq.failure.UsageException;
import org.lzseq.index.fm.FmIndex;
import org.lzseq.primitive.LongCursor;
import org.lzseq.sequence.Symbols;

/**
 * Cuts the records into as few parts as fit in a memory budget. The phrases of a part are estimated from the entropy of
 * its own symbols. The parse is then watched, and a part that outgrows the budget after all is cut again.
 */
public final class MemoryPlan {
    /** What the JVM needs outside its heap. The launcher gives the heap the rest of the budget. */
    public static final long OUTSIDE_HEAP = 64L << 20;

    /** Memory that does not grow with the text: the above, the young generation and the sort buffers. */
    public static final long FIXED = OUTSIDE_HEAP + (48L << 20);

    public static final long SMALLEST_BUDGET = FIXED + (16L << 20);

    /** The parse trie or, after it, the table of ints and a bit set. */
    private static final double BYTES_PER_PHRASE = 4.6;

    /** How far a parse may pass its plan, into the share of {@link #FIXED} that the buffers leave. */
    private static final long SLACK = 6L << 20;

    /** More than one more symbol can add to {@link #bits}, which is lg u + lg e at most. */
    private static final int MOST_BITS_A_SYMBOL = Long.SIZE;

    /** A stretch of the spooled text, and the estimate of its phrases. */
    record Cut(long start, long end, int records, double phrases) {}

    /** Stops a parse that has passed its plan. By then nothing of the part has been written. */
    static final class Outgrown extends IOException {
        private static final long serialVersionUID = 1;

        /** The phrases that the whole part was heading for. */
        private final double phrases;

        private Outgrown(double phrases) {
            this.phrases = phrases;
        }
    }

    private final Text text;
    private final LongColumn recordStarts;
    private final long budget;
    private final int mostPhrases;
    private final int bytesPerRecord;
    private final boolean fm;

    /** Multiplies the estimates, once one has proved too low. */
    private double caution = 1;

    /** The starts end with the length of the text. */
    MemoryPlan(Text text, LongColumn recordStarts, BuildOptions options) {
        this.text = text;
        this.fm = options.fm;
        this.recordStarts = recordStarts;
        this.budget = withinHeap(options.budget);
        this.mostPhrases = options.mostPhrasesInPart;
        this.bytesPerRecord = options.listing ? Long.BYTES : 0;
    }

    public static void requireWorkable(long budget) {
        if (budget < SMALLEST_BUDGET) {
            throw new UsageException(
                    Setting.MAX_MEMORY + " is too small for any index; give at least " + (SMALLEST_BUDGET >> 20) + "m");
        }
    }

    /** Lowers a budget to what this JVM's heap allows. The heap reports a little less than it was given. */
    private static long withinHeap(long budget) {
        long heap = Runtime.getRuntime().maxMemory();
        return budget - OUTSIDE_HEAP - (4L << 20) <= heap ? budget : heap + OUTSIDE_HEAP;
    }

    /** Cuts the whole text. Only if it needs several parts is it read, to count the symbols of each. */
    List<Cut> cut() throws IOException {
        int records = (int) recordStarts.size() - 1;
        double phrases = phrases(bits(text.counts()), records);
        return fits(phrases, records, 0) && fitsFm(recordStarts.max())
                ? List.of(new Cut(0, recordStarts.max(), records, phrases))
                : cutFrom(0);
    }

    /** Cuts anew from the start of a part that was too large. That part comes out shorter, so retries come to an end. */
    List<Cut> cutAgain(Cut part, Outgrown outgrown) throws IOException {
        caution = 1.05 * outgrown.phrases / part.phrases();
        return cutFrom(part.start());
    }

    /**
     * Hears how a parse grows. Some texts have more phrases than their entropy suggests, or a wider trie. A lone record
     * cannot be cut, so it may try its luck with the heap.
     */
    void check(Cut part, long parsed, long phrases, long trieBytes) throws Outgrown {
        double load = Math.max((double) phrases, trieBytes / BYTES_PER_PHRASE);
        if (part.records() > 1 && !fits(load, part.records(), SLACK)) {
            throw new Outgrown(load * (part.end() - part.start()) / parsed);
        }
    }

    /** Returns the bounds of up to so many stretches of whole records, of about equal length, that make up a part. */
    long[] divide(Cut part, int count) throws IOException {
        LongStream.Builder bounds = LongStream.builder().add(part.start());
        LongCursor starts = recordStarts.read();
        long last = part.start();
        long before = last;
        for (int left = count; left > 1; ) {
            long start = starts.next();
            long wanted = last + (part.end() - last) / left;
            if (before > last && start - wanted > wanted - before) {
                bounds.add(before);
                last = before;
                left--;
            }
            if (start == part.end()) {
                break;
            }
            before = start;
        }
        return bounds.add(part.end()).build().toArray();
    }

    private List<Cut> cutFrom(long from) throws IOException {
        List<Cut> cuts = new ArrayList<>();
        Text.Tally tally = text.tally(from);
        long[] part = new long[Symbols.COUNT];
        long[] record = new long[Symbols.COUNT];
        long start = from;
        long end = from;
        int records = 0;
        // An upper bound on the bits of the part. It spares most short records the logarithms of the exact figure.
        double bound = 0;
        double hardestBits = 0;
        long hardestLength = 0;
        long longest = 0;
        LongCursor starts = recordStarts.read();
        for (long next = starts.next(); next != LongCursor.END; next = starts.next()) {
            if (next <= from) {
                continue;
            }
            tally.count(next - end, record);
            add(record, 1, part);
            bound += (double) MOST_BITS_A_SYMBOL * (next - end);
            if (!fitsWithCaution(bound, records + 1) || !fitsFm(next - start)) {
                bound = bits(part);
                if (records > 0 && !(fitsWithCaution(bound, records + 1) && fitsFm(next - start))) {
                    add(record, -1, part);
                    cuts.add(new Cut(start, end, records, phrases(bits(part), records)));
                    part = record.clone();
                    bound = bits(part);
                    start = end;
                    records = 0;
                }
            }
            // A record that is too large for a part is always the first of one.
            if (records == 0 && bits(record) > hardestBits) {
                hardestBits = bits(record);
                hardestLength = next - end - 1;
            }
            longest = Math.max(longest, next - end - 1);
            records++;
            end = next;
        }
        requireRoomForFm(longest, phrases(hardestBits, 1));
        requireRoom(
                (hardestLength == longest ? "the longest record" : "the record with the most phrases") + ", of "
                        + hardestLength + " residues,",
                phrases(hardestBits, 1));
        cuts.add(new Cut(start, end, records, phrases(bits(part), records)));
        return cuts;
    }

    private void requireRoom(String record, double phrases) throws IOException {
        if (phrases > ParseTrie.MOST_PHRASES) {
            throw new IOException(record + " is past the limit of " + ParseTrie.MOST_PHRASES + " phrases; split it");
        }
        if (bytes(phrases, 1) > budget) {
            throw tooLarge(record, bytes(phrases, 1));
        }
    }

    /** The budget that it names must also do for the record with the most phrases. */
    private void requireRoomForFm(long longest, double mostPhrases) throws IOException {
        String record = "the longest record, of " + longest + " residues,";
        if (fm && longest >= FmIndex.longestText(text.fmAlphabet())) {
            throw new IOException(record + " is past the FM-index's limit of "
                    + (FmIndex.longestText(text.fmAlphabet()) - 1) + "; split it");
        }
        if (!fitsFm(longest + 1)) {
            throw tooLarge(
                    record,
                    Math.max(bytes(mostPhrases, 1), FIXED + FmBuilder.leastBytes(longest + 1, text.fmAlphabet())));
        }
    }

    private boolean fitsFm(long length) {
        return !fm
                || (length <= FmIndex.longestText(text.fmAlphabet())
                        && FmBuilder.leastBytes(length, text.fmAlphabet()) <= room());
    }

    /** Returns the bytes of the budget beyond what every build has. */
    long room() {
        return budget - FIXED;
    }

    private MemoryFailure tooLarge(String record, double bytes) {
        return new MemoryFailure(record + " does not fit in " + (budget >> 20)
                + "m of memory; "
                + Setting.MAX_MEMORY.with(Math.max(SMALLEST_BUDGET >> 20, ((long) bytes >> 20) + 1) + "m")
                + " would do");
    }

    private static void add(long[] counts, int times, long[] sums) {
        for (int symbol = 0; symbol < counts.length; symbol++) {
            sums[symbol] += times * counts[symbol];
        }
    }

    /** Returns u H for a text of u symbols and entropy H, which is taken as half a bit at least. */
    private static double bits(long[] counts) {
        double total = Arrays.stream(counts).sum();
        double bits = 0;
        for (long count : counts) {
            bits += count == 0 ? 0 : count * log2(total / count);
        }
        return Math.max(bits, total / 2);
    }

    /** A random text parses into n phrases with n (lg n - 1) close to u H. Real ones, into fewer. */
    private static double phrases(double bits, int records) {
        double phrases = bits;
        for (int i = 0; i < 3; i++) {
            phrases = bits / Math.max(1, log2(phrases) - 1);
        }
        return phrases + records;
    }

    private double bytes(double phrases, int records) {
        return FIXED + BYTES_PER_PHRASE * phrases + (double) bytesPerRecord * records;
    }

    private boolean fitsWithCaution(double bits, int records) {
        return fits(caution * phrases(bits, records), records, 0);
    }

    private boolean fits(double phrases, int records, long slack) {
        return bytes(phrases, records) - slack <= budget && phrases <= mostPhrases;
    }

    private static double log2(double value) {
        return StrictMath.log(value) / StrictMath.log(2);
    }
}
