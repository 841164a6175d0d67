package org.lzseq.search;

import java.io.IOException;
import java.util.Arrays;
import org.lzseq.primitive.LongCursor;
import org.lzseq.sort.LongSorter;

/**
 * Gives hits by start, then end, strand and pattern, through an external sort. The sort's key has the pattern before the
 * length and the strand, so the few hits that share a start are put in order afterwards, in memory.
 */
final class PositionOrder implements LongCursor {
    private static final int ERROR_BITS = 10;
    private static final int PATTERN_BITS = 26;
    private static final int STRAND_SHIFT = ERROR_BITS + PATTERN_BITS;

    private final HitKeys keys;
    private final LongCursor sorted;

    /** The hits at one start, packed as length, strand, pattern and errors. */
    private long[] tied = new long[16];

    private int size;
    private int at;
    private long start;
    private long ahead;

    PositionOrder(LongCursor hits, HitKeys keys, LongSorter sorter) throws IOException {
        for (long key = hits.next(); key != END; key = hits.next()) {
            sorter.add(keys.placeFirst(key));
        }
        this.keys = keys;
        this.sorted = sorter.sorted();
        this.ahead = pull();
    }

    private long pull() throws IOException {
        long key = sorted.next();
        return key == END ? END : keys.patternFirst(key);
    }

    @Override
    public long next() throws IOException {
        if (at == size) {
            if (ahead == END) {
                return END;
            }
            collectTies();
        }
        long hit = tied[at++];
        int pattern = (int) (hit >>> ERROR_BITS) & ((1 << PATTERN_BITS) - 1);
        int strand = (int) (hit >>> STRAND_SHIFT) & 1;
        return keys.of(pattern, start, (int) (hit >>> (STRAND_SHIFT + 1)), strand, (int) hit & ((1 << ERROR_BITS) - 1));
    }

    private void collectTies() throws IOException {
        start = keys.place(ahead);
        at = 0;
        for (size = 0; ahead != END && keys.place(ahead) == start; ahead = pull()) {
            if (size == tied.length) {
                tied = Arrays.copyOf(tied, 2 * size);
            }
            long lengthAndStrand = 2L * keys.length(ahead) + keys.strand(ahead);
            tied[size++] =
                    lengthAndStrand << STRAND_SHIFT | (long) keys.pattern(ahead) << ERROR_BITS | keys.errors(ahead);
        }
        Arrays.sort(tied, 0, size);
    }
}
