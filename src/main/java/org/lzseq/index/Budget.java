package org.lzseq.index;

import org.lzseq.cost.Costs;

/** The work, in the nanoseconds of {@link Costs}, that the look-ups of one pattern may still do before they give up. */
public final class Budget {
    private double left;

    public Budget(double nanoseconds) {
        left = nanoseconds;
    }

    /** Returns whether the work may go on. */
    public boolean spend(double nanoseconds) {
        left -= nanoseconds;
        return left >= 0;
    }

    void exhaust() {
        left = -1;
    }

    public boolean isSpent() {
        return left < 0;
    }
}
