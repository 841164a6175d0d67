package org.lzseq.index;

import java.util.Arrays;
import org.lzseq.store.Ints;

/** Places that a walk has reached: a phrase's rank, the split that it started from, how far into the pattern it is. */
final class States {
    final Ints ranks = new Ints();

    private int[] details = new int[48];

    int size() {
        return ranks.size();
    }

    void clear() {
        ranks.clear();
    }

    void add(int rank, int split, int position, int mismatches) {
        int at = 3 * ranks.size();
        if (at == details.length) {
            details = Arrays.copyOf(details, 2 * at);
        }
        ranks.add(rank);
        details[at] = split;
        details[at + 1] = position;
        details[at + 2] = mismatches;
    }

    void add(States other, int index) {
        add(other.ranks.get(index), other.split(index), other.position(index), other.mismatches(index));
    }

    int split(int index) {
        return details[3 * index];
    }

    int position(int index) {
        return details[3 * index + 1];
    }

    int mismatches(int index) {
        return details[3 * index + 2];
    }
}
