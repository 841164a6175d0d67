package org.lzseq.index.fm;

/**
 * The states of a {@link FmSearch} that have one way on: no mismatch to spare, and a single letter next. Most states are
 * such, and they all take their step together, without the branches that the others need.
 */
final class ExactSteps {
    /** Takes a state that has reached the end of its needle, or a place with several letters. */
    @FunctionalInterface
    interface Exit {
        void leave(int needle, int depth, long from, long to);
    }

    private static final int CAPACITY = 256;

    private final FmIndex index;
    private final int[] matching;
    private final int[] starts;
    private final Exit exit;
    private final int[] needles = new int[CAPACITY];
    private final int[] places = new int[CAPACITY];

    /** Two for each state: its first row and the row after its last, unsigned; and its next code, twice. */
    private final int[] rows = new int[2 * CAPACITY];

    private final int[] codes = new int[2 * CAPACITY];
    private int size;

    ExactSteps(FmIndex index, Needles all, Exit exit) {
        this.index = index;
        this.matching = all.matching.array();
        this.starts = all.starts.array();
        this.exit = exit;
    }

    boolean isEmpty() {
        return size == 0;
    }

    void add(int needle, int place, long from, long to) {
        while (size == CAPACITY) {
            stepUntil(CAPACITY / 2);
        }
        needles[size] = needle;
        places[size] = place;
        rows[2 * size] = (int) from;
        rows[2 * size + 1] = (int) to;
        size++;
    }

    /** Steps until no more than so many states are left. */
    void stepUntil(int most) {
        while (size > most) {
            for (int i = 0; i < size; i++) {
                int code = Integer.numberOfTrailingZeros(matching[places[i]]);
                codes[2 * i] = code;
                codes[2 * i + 1] = code;
            }
            index.stepAll(codes, rows, 2 * size);
            dropEmpty();
            dropLeaving();
        }
    }

    /** Every state is copied, but counted only if it has rows. */
    private void dropEmpty() {
        int kept = 0;
        for (int i = 0; i < size; i++) {
            int from = rows[2 * i];
            int to = rows[2 * i + 1];
            needles[kept] = needles[i];
            places[kept] = places[i] + 1;
            rows[2 * kept] = from;
            rows[2 * kept + 1] = to;
            kept += ((from - to) | (to - from)) >>> 31;
        }
        size = kept;
    }

    private void dropLeaving() {
        for (int i = size - 1; i >= 0; i--) {
            int needle = needles[i];
            if (places[i] == starts[needle + 1] || Integer.bitCount(matching[places[i]]) != 1) {
                exit.leave(
                        needle,
                        places[i] - starts[needle],
                        Integer.toUnsignedLong(rows[2 * i]),
                        Integer.toUnsignedLong(rows[2 * i + 1]));
                size--;
                needles[i] = needles[size];
                places[i] = places[size];
                rows[2 * i] = rows[2 * size];
                rows[2 * i + 1] = rows[2 * size + 1];
            }
        }
    }
}
