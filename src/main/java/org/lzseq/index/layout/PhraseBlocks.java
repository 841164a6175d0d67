package org.lzseq.index.layout;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import org.lzseq.disk.Spill;
import org.lzseq.primitive.LittleEndian;
import org.lzseq.sequence.Symbols;
import org.lzseq.store.IndexFileWriter;
import org.lzseq.succinct.PackedArray;
import org.lzseq.work.Workers;

/** Works through a spill with an int for each phrase, a block to a task, on all threads. */
final class PhraseBlocks {
    /** A multiple of 64, so that a packed block is whole words. */
    private static final int BLOCK = 1 << 13;

    /** Some ints of the spill, from an index on, and room for what becomes of them. */
    static final class Block {
        final int[] ints;
        final long[] longs;
        final int[] counts = new int[Symbols.COUNT];
        private final byte[] packed;
        int first;
        int count;

        private Block(int size) {
            ints = new int[size];
            longs = new long[size];
            packed = new byte[Long.BYTES * (size + 1)];
        }
    }

    @FunctionalInterface
    interface Action {
        void take(Block block) throws IOException;
    }

    /** Bounds the memory of the blocks under way, whatever the threads. */
    private static final int MOST_BLOCKS = 24;

    private final int size;
    private final Workers workers;
    private final Deque<Block> idle = new ArrayDeque<>();

    PhraseBlocks(int phrases, Workers workers) {
        this.size = phrases;
        this.workers = workers;
    }

    /** Each block goes to any thread, and then in order to this one. */
    void run(Spill values, Action anywhere, Action inOrder) throws IOException {
        Workers.TaskQueue<Block> tasks = workers.newQueue();

        for (int started = 0, done = 0; done < size; done += BLOCK) {
            for (; started < size && started - done < MOST_BLOCKS * BLOCK; started += BLOCK) {
                Block block = idle.isEmpty() ? new Block(Math.min(BLOCK, size)) : idle.pop();
                block.first = started;
                block.count = Math.min(BLOCK, size - started);
                tasks.add(() -> {
                    values.get((long) Integer.BYTES * block.first, block.packed, 0, Integer.BYTES * block.count);
                    LittleEndian.ints(block.packed, 0, block.count).get(block.ints, 0, block.count);
                    anywhere.take(block);
                    return block;
                });
            }
            idle.push(tasks.take());
            inOrder.take(idle.element());
        }
    }

    /** Writes as a {@link PackedArray} the longs that an action leaves in the blocks. */
    void write(IndexFileWriter file, String name, long max, Spill values, Action anywhere) throws IOException {
        PackedArray.BlockWriter out = new PackedArray.BlockWriter(file, max);
        run(
                values,
                block -> {
                    anywhere.take(block);
                    out.pack(block.longs, block.count, block.packed);
                },
                block -> out.add(block.packed, block.count));
        out.finish(name);
    }
}
