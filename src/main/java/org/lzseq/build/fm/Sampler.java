package org.lzseq.build.fm;

import java.io.IOException;
import java.nio.LongBuffer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.lzseq.disk.Scratch;
import org.lzseq.index.fm.FmIndex;
import org.lzseq.primitive.LongCursor;
import org.lzseq.sort.LongSorter;
import org.lzseq.work.Progress;
import org.lzseq.work.Workers;

/**
 * Finds the rows of the sampled positions in a finished transform. A sample is its row and then its number, which is its
 * position over the rate.
 */
final class Sampler {
    private static final int LANES = 64;
    private static final int NUMBER_BITS = 29;

    private final GrowingBwt bwt;
    private final long[] anchors;
    private final long spacing;

    /** Takes the rows of evenly spaced positions, and last of the text's end. The spacing is a multiple of the rate. */
    Sampler(GrowingBwt bwt, long[] anchors, long spacing) {
        this.bwt = bwt;
        this.anchors = anchors;
        this.spacing = spacing;
    }

    static long row(long sample) {
        return sample >>> NUMBER_BITS;
    }

    static int number(long sample) {
        return (int) sample & ((1 << NUMBER_BITS) - 1);
    }

    /** Walks the whole text backwards, from every anchor to the one before, and returns the samples by row. */
    LongCursor sorted(Scratch scratch, int blockSize, Workers workers, Progress progress) throws IOException {
        LongSorter sorter = new LongSorter(scratch, Math.min(1 << 20, blockSize / 4 + 16), NUMBER_BITS);
        Workers.TaskQueue<LongBuffer> tasks = workers.newQueue();
        Deque<LongBuffer> idle = new ArrayDeque<>();
        int capacity = LANES * (int) (spacing / FmIndex.SAMPLE_RATE);
        // However many threads there are, the buffers take no more memory than a block's entries did.
        int unused = Math.max(2, blockSize / capacity);
        int stretches = anchors.length - 1;
        for (int started = 0; started < stretches || !tasks.isEmpty(); ) {
            while (started < stretches && !tasks.isFull() && unused > 0) {
                int first = started;
                // Only the last stretch may be shorter than the others, so it is a task of its own.
                int lanes = Math.max(1, Math.min(LANES, stretches - 1 - first));
                LongBuffer samples = idle.isEmpty() ? LongBuffer.allocate(capacity) : idle.pop();
                tasks.add(() -> walk(first, lanes, samples.clear()));
                started += lanes;
                unused--;
            }
            LongBuffer samples = tasks.take();
            while (samples.hasRemaining()) {
                sorter.add(samples.get());
            }
            idle.push(samples);
            unused++;
            progress.update("sampling", started, stretches);
        }
        return sorter.sorted();
    }

    private LongBuffer walk(int first, int lanes, LongBuffer samples) {
        int[] rows = new int[lanes];
        Arrays.setAll(rows, i -> (int) anchors[first + 1 + i]);
        for (int offset = (int) Math.min(spacing, bwt.rows() - 1 - first * spacing) - 1; offset >= 0; offset--) {
            bwt.warm(rows);
            bwt.stepBack(rows);
            for (int i = 0; offset % FmIndex.SAMPLE_RATE == 0 && i < lanes; i++) {
                samples.put(Integer.toUnsignedLong(rows[i]) << NUMBER_BITS
                        | ((first + i) * spacing + offset) / FmIndex.SAMPLE_RATE);
            }
        }
        return samples.flip();
    }
}
