package org.lzseq.search;

import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.lzseq.pattern.PatternBatch;
import org.lzseq.succinct.PackedArray;

/**
 * Packs a hit into one long that sorts in output order. From the top: pattern, place, length beyond the pattern's
 * shortest, strand, errors. The place is a text position or, when listing, a record or a file.
 */
public final class HitKeys {
    /** Where nothing limits the length of hits, this stands for any that exceeds the shortest by as much or more. */
    private static final int LONG_HIT = (1 << 14) - 1;

    /** The lengths of those. Such hits do not overlap, so they are few. */
    private final Map<Long, Integer> longLengths = new ConcurrentHashMap<>();

    private final boolean unbounded;
    private final PatternBatch batch;
    private final int strandShift;
    private final int placeShift;
    private final int placeBits;
    private final int patternBits;

    HitKeys(PatternBatch batch, long places) throws IOException {
        this.batch = batch;
        this.unbounded = batch.widestSpread() == Integer.MAX_VALUE;
        strandShift = PackedArray.width(batch.mostErrors());
        placeShift = strandShift + 1 + PackedArray.width(unbounded ? LONG_HIT : batch.widestSpread());
        placeBits = PackedArray.width(places);
        patternBits = PackedArray.width(Math.max(0, batch.size() - 1));
        if (placeShift + placeBits + patternBits >= Long.SIZE) {
            throw new IOException(
                    "too many patterns for a text of this size with these gaps and mismatches; split the batch");
        }
    }

    public PatternBatch patterns() {
        return batch;
    }

    long of(int pattern, long place) {
        return ((long) pattern << placeBits | place) << placeShift;
    }

    long of(int pattern, long start, int length, int strand, int errors) {
        int spread = length - batch.minLength(pattern);
        boolean isLong = unbounded && spread >= LONG_HIT;
        long key = of(pattern, start) | ((isLong ? LONG_HIT : spread) * 2L + strand) << strandShift | errors;
        if (isLong) {
            longLengths.put(key, length);
        }
        return key;
    }

    /** Returns the lowest bit of the pattern. */
    int patternShift() {
        return placeShift + placeBits;
    }

    public int pattern(long key) {
        return (int) (key >>> placeShift >>> placeBits);
    }

    public long place(long key) {
        return key >>> placeShift & ((1L << placeBits) - 1);
    }

    public int length(long key) {
        int spread = (int) (details(key) >>> (strandShift + 1));
        return unbounded && spread == LONG_HIT
                ? Objects.requireNonNull(longLengths.get(key))
                : batch.minLength(pattern(key)) + spread;
    }

    /** Returns 0 for plus and 1 for minus. */
    public int strand(long key) {
        return (int) (key >>> strandShift) & 1;
    }

    public int errors(long key) {
        return (int) key & ((1 << strandShift) - 1);
    }

    long placeFirst(long key) {
        return (place(key) << patternBits | pattern(key)) << placeShift | details(key);
    }

    long patternFirst(long placeFirst) {
        long both = placeFirst >>> placeShift;
        return of((int) (both & ((1L << patternBits) - 1)), both >>> patternBits) | details(placeFirst);
    }

    private long details(long key) {
        return key & ((1L << placeShift) - 1);
    }
}
