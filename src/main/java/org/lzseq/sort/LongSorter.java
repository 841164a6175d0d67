package org.lzseq.sort;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lzseq.disk.Scratch;
import org.lzseq.disk.Spill;
import org.lzseq.disk.SpillReader;
import org.lzseq.primitive.LongCursor;

/**
 * An external merge sort of non-negative longs that drops repeats. It holds at most two arrays of {@code capacity}
 * values. Each time they fill, a sorted run goes to disk as varint gaps; the runs are merged at the end.
 */
public final class LongSorter {
    private static final int MERGE_MEMORY = 1 << 22;

    private final Scratch scratch;
    private final int capacity;
    private final int lowestBit;
    private final List<Long> runEnds = new ArrayList<>();
    private long[] values = new long[16];
    private long[] spare = new long[0];
    private int count;
    private @Nullable Spill runs;

    public LongSorter(Scratch scratch, int capacity) {
        this(scratch, capacity, 0);
    }

    /** Sorts more quickly, given that values which agree from some bit up are added in ascending order. */
    public LongSorter(Scratch scratch, int capacity, int lowestBit) {
        this.lowestBit = lowestBit;
        this.scratch = scratch;
        this.capacity = capacity;
    }

    public void add(long value) throws IOException {
        if (count == values.length) {
            if (count >= capacity) {
                spillRun();
            } else {
                values = Arrays.copyOf(values, Math.min(count < 1 << 12 ? 16 * count : 2 * count, capacity));
            }
        }
        values[count++] = value;
    }

    /** Ends the adding. The cursor frees the disk space when it reaches its end. */
    public LongCursor sorted() throws IOException {
        if (runs == null) {
            sortInMemory();
            long[] sorted = values;
            int size = count;
            spare = values;
            return new LongCursor() {
                private int at;

                @Override
                public long next() {
                    return at < size ? sorted[at++] : END;
                }
            };
        }
        Spill spill = spillRun();
        values = new long[0];
        spare = values;
        int bufferSize = Math.max(512, Math.min(1 << 16, MERGE_MEMORY / runEnds.size()));
        List<LongCursor> cursors = new ArrayList<>();
        long start = 0;
        for (long end : runEnds) {
            cursors.add(gaps(spill.read(start, end, bufferSize)));
            start = end;
        }
        LongCursor merged = new LongMerge(cursors);
        return () -> {
            long value = merged.next();
            if (value == LongCursor.END) {
                spill.close();
            }
            return value;
        };
    }

    private static LongCursor gaps(SpillReader in) {
        return new LongCursor() {
            private long value;

            @Override
            public long next() throws IOException {
                value = in.hasNext() ? value + in.readVarint() : END;
                return value;
            }
        };
    }

    private Spill spillRun() throws IOException {
        if (runs == null) {
            runs = scratch.newSpill();
        }
        sortInMemory();
        for (int i = 0; i < count; i++) {
            runs.writeVarint(i == 0 ? values[0] : values[i] - values[i - 1]);
        }
        runEnds.add(runs.position());
        count = 0;
        return runs;
    }

    private void sortInMemory() {
        if (count < 512) {
            Arrays.sort(values, 0, count);
        } else {
            long[] unsorted = values;
            long[] other = spare.length < count ? new long[count] : spare;
            values = RadixSort.sort(unsorted, other, count, lowestBit);
            spare = values == unsorted ? other : unsorted;
        }
        int distinct = Math.min(count, 1);
        for (int i = 1; i < count; i++) {
            if (values[i] != values[distinct - 1]) {
                values[distinct++] = values[i];
            }
        }
        count = distinct;
    }
}
