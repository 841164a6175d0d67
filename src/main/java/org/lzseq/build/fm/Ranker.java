package org.lzseq.build.fm;

import java.io.IOException;
import org.lzseq.work.Workers;

/**
 * Finds, for each suffix that starts in a block, how many of the later suffixes are smaller. Each answer is one step from
 * the next suffix's, and so would wait for a cache miss.
 *
 * <p>So the block is cut into lanes that all start from a guess, and advance together. A wrong guess soon falls in with
 * the truth, since a few dozen letters place most suffixes. One thread then mends the start of each lane. In a copy of
 * later text it must mend the whole lane, which takes a miss a symbol and no more.
 */
final class Ranker {
    private static final int LANES = 64;

    /** Not a power of two, so that the lanes do not compete for the same cache lines. */
    private static final int LONGEST_LANE = 2064;

    private final GrowingBwt later;
    private final byte[] codes;

    /** Unsigned. */
    private final int[] ranks;

    Ranker(GrowingBwt later, byte[] codes, int[] ranks) {
        this.later = later;
        this.codes = codes;
        this.ranks = ranks;
    }

    /** Takes the size of the block, and the row of the suffix that follows it. */
    void rank(int size, long followingRow, Workers workers) throws IOException {
        int lane = Math.min(LONGEST_LANE, size / (2 * LANES) + 1);
        int tasks = size / (lane * LANES);
        workers.forEach(tasks, task -> guess(task * lane * LANES, lane));
        ranks[size] = (int) followingRow;
        for (int at = size - 1; at >= tasks * lane * LANES; at--) {
            ranks[at] = step(at);
        }
        for (int start = (tasks * LANES - 1) * lane; start >= 0; start -= lane) {
            for (int at = start + lane - 1; at >= start; at--) {
                int rank = step(at);
                if (rank == ranks[at]) {
                    break;
                }
                ranks[at] = rank;
            }
        }
    }

    private int step(int at) {
        return later.step(codes[at], ranks[at + 1]);
    }

    private void guess(int from, int lane) {
        int[] rows = new int[LANES];
        for (int offset = lane - 1; offset >= 0; offset--) {

            for (int i = 0, at = from + offset; i < LANES; i++, at += lane) {
                rows[i] = later.step(codes[at], rows[i]);
                ranks[at] = rows[i];
            }
            later.warm(rows);
        }
    }
}
