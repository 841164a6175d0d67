package org.lzseq.index.fm;

import org.lzseq.failure.Failures;

/**
 * Turns rows of an {@link FmIndex} into positions. It steps back from each to a marked row, all a step at a time, so that
 * their cache misses overlap. One thread uses an instance.
 */
public final class Locator {
    /** The rows that are still stepping, and those that have reached a mark, each with its place in the batch. */
    private final int[] rows;

    private final int[] owners;
    private final int[] marked;
    private final int[] markedOwners;

    /** By place in the batch: the number of the sample that its row has reached. */
    private final int[] samples;

    /** Takes the most rows of a batch. */
    public Locator(int capacity) {
        rows = new int[capacity];
        owners = new int[capacity];
        marked = new int[capacity];
        markedOwners = new int[capacity];
        samples = new int[capacity];
    }

    /** Replaces some rows with their positions in the part. */
    public void locate(FmIndex index, long[] values, int count) {
        for (int i = 0; i < count; i++) {
            rows[i] = (int) values[i];
            owners[i] = i;
        }
        for (int steps = 0, left = count; left > 0; steps++) {
            if (steps == index.rate) {
                throw Failures.damaged("a row of the FM-index leads to no sample");
            }
            index.bwt.warm(rows, left);
            int done = setMarkedAside(index.bwt, left);
            for (int i = 0; i < done; i++) {
                samples[markedOwners[i]] = index.bwt.marksBefore(marked[i]);
                values[markedOwners[i]] = steps;
            }
            left -= done;
            index.bwt.stepBack(rows, left);
        }
        addSamples(index, values, count);
    }

    private void addSamples(FmIndex index, long[] values, int count) {
        for (int i = 0; i < count; i++) {
            values[i] += index.rate * index.samples.get(samples[i]);
        }
    }

    /** Each row is written to both lists, but counted in only one. Returns how many are marked. */
    private int setMarkedAside(Bwt bwt, int count) {
        int done = 0;
        for (int i = 0; i < count; i++) {
            int row = rows[i];
            int owner = owners[i];
            rows[i - done] = row;
            owners[i - done] = owner;
            marked[done] = row;
            markedOwners[done] = owner;
            done += (int) (bwt.marks(row) >>> row) & 1;
        }
        return done;
    }
}
