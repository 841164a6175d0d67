package org.lzseq.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lzseq.disk.Spill;

/**
 * A {@code .csi} index, which has no limit on positions. HTSJDK reads the format but cannot write it.
 *
 * <p>Bins form a tree with eight children a node, numbered level by level from the root. A leaf covers a window of 2^14
 * positions. A row belongs to the smallest bin that holds it whole. A bin stores the stretches of the file where its rows
 * lie, and the offset of the first row that reaches the bin's start, before which a reader need not look.
 */
final class CsiBins implements TabixBins {
    private static final int MAGIC = 'C' | 'S' << 8 | 'I' << 16 | 1 << 24;
    private static final int WINDOW_BITS = 14;

    /** The seven numbers before the names in {@link TabixBins#describe}. */
    private static final int DESCRIPTION_BYTES = 7 * Integer.BYTES;

    private final Spill out;
    private final int depth;
    private final List<Bin> bins = new ArrayList<>();

    /** The last bin of each level. Rows come by start, so an earlier one gets no more. */
    private final Bin[] open;

    /** For each window that a row has reached, the offset of the first such row. */
    private long[] firstRows = new long[64];

    private int windows;

    private static final class Bin {
        final int number;
        final long firstRow;

        /** Pairs of virtual offsets. */
        long[] chunks = new long[2];

        int size;

        Bin(int number, long firstRow) {
            this.number = number;
            this.firstRow = firstRow;
        }

        void add(long from, long to) {
            // The high bits of a virtual offset name its compressed block, which a reader inflates whole anyway.
            if (size == 0 || chunks[size - 1] >>> 16 != from >>> 16) {
                chunks = size == chunks.length ? Arrays.copyOf(chunks, 2 * size) : chunks;
                chunks[size] = from;
                size += 2;
            }
            chunks[size - 1] = to;
        }
    }

    CsiBins(Spill out, long largestEnd) {
        this.out = out;
        this.depth = Math.max(1, (Long.SIZE - Long.numberOfLeadingZeros(largestEnd) - WINDOW_BITS + 2) / 3);
        this.open = new Bin[depth + 1];
    }

    @Override
    public void beginRecord(int number, long length) {
        bins.clear();
        Arrays.fill(open, new Bin(-1, 0));
        windows = 0;
    }

    @Override
    public void add(long start, long end, long fromOffset, long toOffset) {
        int first = (int) (start >>> WINDOW_BITS);
        int last = (int) ((end - 1) >>> WINDOW_BITS);
        if (last >= windows) {
            firstRows = last < firstRows.length ? firstRows : Arrays.copyOf(firstRows, 2 * last);
            Arrays.fill(firstRows, windows, last + 1, fromOffset);
            windows = last + 1;
        }
        int height = (Integer.SIZE - Integer.numberOfLeadingZeros(first ^ last) + 2) / 3;
        int level = depth - height;
        int place = first >>> (3 * height);
        int number = ((1 << (3 * level)) - 1) / 7 + place;
        if (open[level].number != number) {
            open[level] = new Bin(number, firstRows[place << (3 * height)]);
            bins.add(open[level]);
        }
        open[level].add(fromOffset, toOffset);
    }

    @Override
    public void endRecord() throws IOException {
        out.writeInt(bins.size());
        for (Bin bin : bins) {
            out.writeInt(bin.number);
            out.writeLong(bin.firstRow);
            out.writeInt(bin.size / 2);
            for (int i = 0; i < bin.size; i++) {
                out.writeLong(bin.chunks[i]);
            }
        }
    }

    @Override
    public void writeTo(OutputStream target, int records, Spill names) throws IOException {
        TabixBins.writeInts(target, MAGIC, WINDOW_BITS, depth, Math.toIntExact(DESCRIPTION_BYTES + names.position()));
        TabixBins.describe(names, target);
        TabixBins.writeInts(target, records);
        TabixBins.copy(out, target);
    }
}
