package org.lzseq.succinct;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import org.lzseq.disk.Spill;
import org.lzseq.disk.SpillReader;

/**
 * The stack that {@link RangeMinimum.Writer} needs, which can grow as long as its input. Values never decrease towards
 * the top. At most two blocks are in memory; older ones are on disk, as gaps.
 */
final class AscendingStack implements Closeable {
    private static final int BLOCK = 1 << 13;

    private final long[] top = new long[2 * BLOCK];
    private final Spill spill;
    private final Deque<Long> blockStarts = new ArrayDeque<>();
    private int size;

    AscendingStack(Spill spill) {
        this.spill = spill;
    }

    void push(long value) throws IOException {
        if (size == top.length) {
            blockStarts.push(spill.position());
            for (int i = 0; i < BLOCK; i++) {
                spill.writeVarint(i == 0 ? top[0] : top[i] - top[i - 1]);
            }
            System.arraycopy(top, BLOCK, top, 0, BLOCK);
            size = BLOCK;
        }
        top[size++] = value;
    }

    boolean popIfAbove(long value) throws IOException {
        if (size == 0 && !blockStarts.isEmpty()) {
            long start = blockStarts.pop();
            SpillReader in = spill.read(start, spill.position(), BLOCK);
            for (; size < BLOCK; size++) {
                top[size] = (size == 0 ? 0 : top[size - 1]) + in.readVarint();
            }
            spill.truncate(start);
        }
        if (size == 0 || top[size - 1] <= value) {
            return false;
        }
        size--;
        return true;
    }

    @Override
    public void close() throws IOException {
        spill.close();
    }
}
