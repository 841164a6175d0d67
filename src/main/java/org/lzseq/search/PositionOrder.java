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

    private final HitKeys keys;
    private final LongCursor sorted;

    /** The keys of the hits at one start; and for each its length, its strand and then its place among them. */
    private long[] tied = new long[16];

    private long[] order = new long[16];

    private int size;
    private int at;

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
        return tied[(int) order[at++] & Integer.MAX_VALUE];
    }

    private void collectTies() throws IOException {
        long start = keys.place(ahead);
        at = 0;
        for (size = 0; ahead != END && keys.place(ahead) == start; ahead = pull()) {
            if (size == tied.length) {
                tied = Arrays.copyOf(tied, 2 * size);
                order = Arrays.copyOf(order, 2 * size);
            }
            long lengthAndStrand = 2L * keys.length(ahead) + keys.strand(ahead);
            order[size] = lengthAndStrand << (Integer.SIZE - 1) | size;
            tied[size++] = ahead;
        }
        Arrays.sort(order, 0, size);
    }
}
