package org.lzseq.index.fm;

import java.util.Arrays;
import org.lzseq.primitive.IntList;

/**
 * Backward search for many {@link Needles} at once, with backtracking for mismatches and ambiguity codes. A state is the
 * range of rows of one string that the end of a needle allows. Those with several ways on wait on a stack and are taken a
 * batch at a time, so that their cache misses overlap; the others go to the {@link ExactSteps}. One thread uses an
 * instance.
 */
public final class FmSearch {
    /** Takes the rows, unsigned, of a string that a whole needle allows. No two ranges of a needle meet. */
    @FunctionalInterface
    public interface Ranges {
        void add(int needle, int from, int to, int mismatches);
    }

    private static final int BATCH = 128;

    /** What a state is charged for each of its ways on: one that is exact mostly ends after a few steps. */
    private static final int USUAL_STEPS = 3;

    /** A state is this many ints, and a range. The word is the string read so far, or negative once it is of no use. */
    private static final int STATE = 4;

    private static final int NEEDLE = 0;
    private static final int PLACE = 1;
    private static final int SPARE = 2;
    private static final int WORD = 3;

    private final FmIndex index;
    private final FmAlphabet alphabet;
    private final Needles needles;
    private final Ranges out;
    private final byte[] letters;
    private final int[] matching;
    private final int[] allowed;
    private final int[] starts;
    private final int[] stepsLeft;

    /** By needle: its last letters as a word, and the depth from which each of those is a single letter. */
    private final int[] tails;

    private final int[] plainFrom;
    private final ExactSteps exact;
    private int[] stack = new int[2 * BATCH * STATE];
    private long[] stackRanges = new long[2 * BATCH];
    private int top;
    private final int[] batch = new int[BATCH * STATE];
    private final long[] batchRanges = new long[BATCH];
    private final int[] ahead = new int[2 * BATCH];
    private final IntList left = new IntList();

    /** By code: the rows of a state's children. */
    private final int[] firsts = new int[Integer.SIZE];

    private final int[] ends = new int[Integer.SIZE];

    public FmSearch(FmIndex index, Needles needles, Ranges out) {
        this.index = index;
        this.alphabet = index.alphabet;
        this.needles = needles;
        this.out = out;
        letters = needles.letters.array();
        matching = needles.matching.array();
        allowed = needles.allowed.array();
        starts = needles.starts.array();
        stepsLeft = needles.stepsLeft.array();
        exact = new ExactSteps(index, letters);
        tails = new int[needles.size()];
        plainFrom = new int[needles.size()];
    }

    /** Finishes states before it makes more, as long as they fill a batch. So few of them wait at any time. */
    public void run() {
        for (int next = 0; next < needles.size() || top > 0 || !exact.isEmpty(); ) {
            if (exact.fillsBatch()) {
                stepExactly();
            } else if (top < BATCH && next < needles.size()) {
                begin(next++);
            } else if (top > 0) {
                expandBatch();
            } else {
                stepExactly();
            }
        }
    }

    private void begin(int needle) {
        int depth = index.wordLength;
        int tail = 0;
        boolean isLongEnough = starts[needle + 1] - starts[needle] > depth;
        for (; isLongEnough && depth > 0; depth--) {
            int code = letters[starts[needle] + depth - 1];
            int digit = code < 0 ? code : alphabet.digit(code);
            if (digit < 0) {
                break;
            }
            tail |= digit << (alphabet.digitBits * (depth - 1));
        }
        tails[needle] = tail;
        plainFrom[needle] = depth;
        route(needle, starts[needle], needles.mismatches.get(needle), 0, 0, index.rows);
    }

    private void stepExactly() {
        exact.step(left);
        while (left.size() > 0) {
            int to = left.removeLast();
            int from = left.removeLast();
            int place = left.removeLast();
            if (from != to) {
                push(needles.at(place), place, 0, -1, from, to);
            }
        }
    }

    private void expandBatch() {
        int size = Math.min(top, BATCH);
        top -= size;
        System.arraycopy(stack, top * STATE, batch, 0, size * STATE);
        System.arraycopy(stackRanges, top, batchRanges, 0, size);
        index.bwt.warm(batchRanges, 0, size, ahead);
        for (int i = 0; i < size; i++) {
            if (stepsLeft[batch[i * STATE + NEEDLE]] >= 0) {
                expand(i * STATE, Bwt.from(batchRanges[i]), Bwt.to(batchRanges[i]));
            }
        }
    }

    private void expand(int at, int from, int to) {
        int needle = batch[at + NEEDLE];
        int place = batch[at + PLACE];
        int spare = batch[at + SPARE];
        int word = batch[at + WORD];
        int matches = matching[place];
        int children = index.bwt.stepEach(spare > 0 ? allowed[place] : matches, from, to, firsts, ends);
        stepsLeft[needle] -= 1 + USUAL_STEPS * Integer.bitCount(children);
        int depth = place - starts[needle];
        for (; children != 0; children &= children - 1) {
            int code = Integer.numberOfTrailingZeros(children);
            int longer = depth < index.wordLength ? word | alphabet.digit(code) << (alphabet.digitBits * depth) : -1;
            route(needle, place + 1, spare - (~matches >>> code & 1), longer, firsts[code], ends[code]);
        }
    }

    /** A state without a mismatch to spare goes straight to the table's depth, if it has only single letters before that. */
    private void route(int needle, int place, int spare, int word, int from, int to) {
        int depth = place - starts[needle];
        if (spare > 0 || letters[place] < 0) {
            push(needle, place, spare, word, from, to);
        } else if (word >= 0 && depth < index.wordLength && depth >= plainFrom[needle]) {
            exact.addWord(
                    starts[needle] + index.wordLength, word | (tails[needle] & -1 << (alphabet.digitBits * depth)));
        } else {
            exact.add(place, from, to);
        }
    }

    private void push(int needle, int place, int spare, int word, int from, int to) {
        if (letters[place] == Needles.END) {
            out.add(needle, from, to, needles.mismatches.get(needle) - spare);
            return;
        }
        if (top == stackRanges.length) {
            stack = Arrays.copyOf(stack, 2 * stack.length);
            stackRanges = Arrays.copyOf(stackRanges, 2 * top);
        }
        stack[top * STATE + NEEDLE] = needle;
        stack[top * STATE + PLACE] = place;
        stack[top * STATE + SPARE] = spare;
        stack[top * STATE + WORD] = word;
        stackRanges[top++] = Bwt.range(from, to);
    }
}
