package org.lzseq.succinct;

import java.io.IOException;
import org.lzseq.primitive.LongCursor;
import org.lzseq.primitive.LongSeries;
import org.lzseq.store.IndexFileWriter;
import org.lzseq.store.Sections;

/**
 * A sparse set in about 2.5 + lg(bound / count) bits a member. Member i keeps its low bits in section {@code .low}, and
 * sets bit i + (its high bits) of {@code .high}, where a zero therefore ends each bucket of equal high bits.
 *
 * <p>From Elias, "Efficient Storage and Retrieval by Content and Address of Static Files", and Fano, "On the Number of
 * Bits Required to Implement an Associative Memory".
 */
public final class EliasFano implements RankedSet {
    private final PackedArray low;
    private final BitVector high;
    private final int lowBits;

    public EliasFano(Sections sections, String name) {
        low = new PackedArray(sections, name + ".low");
        high = new BitVector(sections, name + ".high");
        lowBits = sections.get(name + ".low").intParameter(1);
    }

    public static void write(IndexFileWriter file, String name, LongSeries members, long bound) throws IOException {
        int lowBits = Math.max(0, PackedArray.width(bound / Math.max(1, members.size())) - 1);
        long lowMask = (1L << lowBits) - 1;
        PackedArray.Writer low = new PackedArray.Writer(file, lowMask);
        LongCursor in = members.read();
        for (long i = 0; i < members.size(); i++) {
            low.add(in.next() & lowMask);
        }
        low.finish(name + ".low");
        BitVector.Writer high = new BitVector.Writer(file);
        in = members.read();
        for (long i = 0; i < members.size(); i++) {
            high.set((in.next() >>> lowBits) + i);
        }
        high.finish(name + ".high", (bound >>> lowBits) + members.size() + 1);
    }

    @Override
    public long count() {
        return low.size();
    }

    @Override
    public long rank(long value) {
        long found = search(value);
        return found < 0 ? ~found : found;
    }

    @Override
    public long indexOf(long value) {
        return Math.max(-1, search(value));
    }

    @Override
    public long touch(long value) {
        return high.touchZero(value >>> lowBits);
    }

    /** Returns the number of a member, or the complement of the rank of any other value. */
    private long search(long value) {
        long bucket = value >>> lowBits;
        long wanted = value - (bucket << lowBits);
        long start = bucket == 0 ? 0 : high.selectZero(bucket - 1) + 1;
        // The bucket ends at the next zero. That is usually in the same word, which saves a second select.
        long zerosAhead = ~high.word(start >>> 6) >>> start;
        long from = start - bucket;
        long to = zerosAhead != 0 ? from + Long.numberOfTrailingZeros(zerosAhead) : high.selectZero(bucket) - bucket;
        while (from < to) {
            long middle = (from + to) >>> 1;
            long member = low.get(middle);
            if (member == wanted) {
                return middle;
            }
            if (member < wanted) {
                from = middle + 1;
            } else {
                to = middle;
            }
        }
        return ~from;
    }

    @Override
    public long select(long index) {
        return (high.select(index) - index) << lowBits | low.get(index);
    }

    /** The same, usually without a search, given a value that lies between the member before and this one. */
    public long selectAfter(long index, long value) {
        long from = (value >>> lowBits) + index;
        long ahead = high.word(from >>> 6) >>> from;
        return ahead == 0
                ? select(index)
                : (from + Long.numberOfTrailingZeros(ahead) - index) << lowBits | low.get(index);
    }

    /** Selects a batch in place. It prefetches first, so that the cache misses overlap. */
    public void select(long[] indexes, int count) {
        high.warmSelect(indexes, count);
        low.warm(indexes, count);
        for (int i = 0; i < count; i++) {
            indexes[i] = select(indexes[i]);
        }
    }
}
