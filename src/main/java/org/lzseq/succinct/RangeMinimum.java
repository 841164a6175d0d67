package org.lzseq.succinct;

import java.io.IOException;
import org.lzseq.disk.LongColumn;
import org.lzseq.store.IndexFileWriter;
import org.lzseq.store.Sections;

/**
 * Finds the first minimum of any range of an array without the array, in 2.4 bits an element.
 *
 * <p>The bits record a stack run over the array: an element pops every larger one (a zero each) and is pushed (a one).
 * Between the pushes of a range's two ends, the stack is last at its lowest just before the range's minimum is pushed.
 * Section {@code .heights} has the lowest height in each line of bits.
 *
 * <p>The encoding is akin to that of Fischer and Heun, "Space-Efficient Preprocessing Schemes for Range Minimum Queries
 * on Static Arrays".
 */
public final class RangeMinimum {
    private static final int LINE = BitVector.LINE_BITS;

    /** For each byte: the lowest height before any of its bits, relative to its start, times 8, plus its last place. */
    private static final int[] LOWEST = new int[256];

    static {
        for (int bits = 0; bits < 256; bits++) {
            for (int i = 0, height = 0; i < 8; height += 2 * (bits >> i & 1) - 1, i++) {
                if (height <= LOWEST[bits] >> 3) {
                    LOWEST[bits] = 8 * height + i;
                }
            }
        }
    }

    private final BitVector moves;
    private final MinTree heights;

    public RangeMinimum(Sections sections, String name) {
        moves = new BitVector(sections, name);
        heights = new MinTree(sections, name + ".heights");
    }

    /** Returns the first index of the minimum of a range that is not empty. */
    public long minimum(long from, long to) {
        if (to - from == 1) {
            return from;
        }
        long first = moves.select(from);
        long end = moves.select(to - 1) + 1;
        long lowest = lastLowest(first, Math.min(end, (first / LINE + 1) * LINE));
        long lastLine = (end - 1) / LINE;
        if (first / LINE + 1 < lastLine) {
            long line = heights.lastMinimum(first / LINE + 1, lastLine);
            if (heights.get(line) <= height(lowest)) {
                lowest = lastLowest(line * LINE, (line + 1) * LINE);
            }
        }
        if (first / LINE < lastLine) {
            long inLastLine = lastLowest(lastLine * LINE, end);
            lowest = height(inLastLine) <= height(lowest) ? inLastLine : lowest;
        }
        return moves.rank(lowest);
    }

    /** Returns the height of the stack before a move: pushes minus pops. */
    private long height(long position) {
        return 2 * moves.rank(position) - position;
    }

    /** Returns the last place in a range of moves at which the stack is lowest, reading a byte at a time. */
    private long lastLowest(long from, long to) {
        int lowest = 0;
        long lowestAt = from;
        int height = 0;
        for (long at = from; at < to; ) {
            int count = (int) Math.min(to - at, 8 - (at & 7));
            // The last bit and those after it count as pushes, so that no place past the range can be the lowest.
            int real = (int) (moves.word(at >>> 6) >>> at) & ((1 << count) - 1);
            int entry = LOWEST[(real | -1 << (count - 1)) & 0xff];
            if (height + (entry >> 3) <= lowest) {
                lowest = height + (entry >> 3);
                lowestAt = at + (entry & 7);
            }
            height += 2 * Integer.bitCount(real) - count;
            at += count;
        }
        return lowestAt;
    }

    /** Streams an array into the file's current section. */
    public static final class Writer {
        private final IndexFileWriter file;
        private final BitVector.Writer moves;
        private final LongColumn heights;
        private final AscendingStack stack;
        private long position;
        private long height;
        private long lowestInLine = Long.MAX_VALUE;
        private int leftInLine = LINE;

        public Writer(IndexFileWriter file) {
            this.file = file;
            this.moves = new BitVector.Writer(file);
            this.heights = new LongColumn(file.scratch());
            this.stack = new AscendingStack(file.scratch().newSpill());
        }

        public void add(long value) throws IOException {
            while (stack.popIfAbove(value)) {
                move(-1);
            }
            stack.push(value);
            moves.set(position);
            move(1);
        }

        private void move(int step) throws IOException {
            if (leftInLine == 0) {
                heights.add(lowestInLine);
                lowestInLine = height;
                leftInLine = LINE;
            }
            lowestInLine = Math.min(lowestInLine, height);
            height += step;
            position++;
            leftInLine--;
        }

        public void finish(String name) throws IOException {
            try (heights;
                    stack) {
                moves.finish(name, position);
                heights.add(Math.min(lowestInLine, height));
                MinTree.write(file, name + ".heights", heights);
            }
        }
    }
}
