package org.lzseq.index.fm;

import java.util.Arrays;
import org.lzseq.store.Bytes;

/**
 * Backward search for many {@link Needles} at once, with backtracking for mismatches and ambiguity codes. A state is the
 * range of rows of one string that the end of a needle allows. States wait on a stack and are taken a batch at a time,
 * so that their cache misses overlap. One thread uses an instance.
 */
public final class FmSearch {
    /** Takes the rows, from one up to another, of a string that a whole needle allows. No two ranges of a needle meet. */
    @FunctionalInterface
    public interface Ranges {
        void add(int needle, long from, long to, int mismatches);
    }

    private static final int BATCH = 128;

    /** What a state is charged as it joins the {@link ExactSteps}. */
    private static final int USUAL_EXACT_STEPS = 4;

    /** A state is this many ints. Rows are unsigned. The word is the string read so far, or negative once no use. */
    private static final int STATE = 6;

    private static final int NEEDLE = 0;
    private static final int DEPTH = 1;
    private static final int SPARE = 2;
    private static final int WORD = 3;
    private static final int FROM = 4;
    private static final int TO = 5;

    private final FmIndex index;
    private final FmAlphabet alphabet;
    private final Needles needles;
    private final Ranges out;
    private final int[] matching;
    private final int[] allowed;
    private final int[] starts;
    private final int[] stepsLeft;

    /** By needle: its last letters as a word, and the depth from which each of those is a single letter. */
    private final int[] tails;

    private final int[] plainFrom;
    private final int[] batch = new int[BATCH * STATE];

    /** States that go straight to the table's depth, before their rows are looked up. */
    private final int[] jumps = new int[BATCH * STATE];

    private final ExactSteps exact;
    private int jumpsEnd;
    private int[] stack = new int[8 * BATCH * STATE];
    private int top;

    public FmSearch(FmIndex index, Needles needles, Ranges out) {
        this.index = index;
        this.alphabet = index.alphabet;
        this.needles = needles;
        this.out = out;
        matching = needles.matching.array();
        allowed = needles.allowed.array();
        starts = needles.starts.array();
        stepsLeft = needles.stepsLeft.array();
        exact = new ExactSteps(index, needles, (needle, depth, from, to) -> push(needle, depth, 0, -1, from, to));
        tails = new int[needles.size()];
        plainFrom = new int[needles.size()];
    }

    public void run() {
        for (int next = 0; next < needles.size() || top > 0 || jumpsEnd > 0 || !exact.isEmpty(); ) {
            for (; next < needles.size() && top + jumpsEnd < batch.length; next++) {
                noteTail(next);
                push(next, 0, needles.mismatches.get(next), 0, 0, index.rows);
            }
            land();
            if (top == 0 && next == needles.size()) {
                exact.stepUntil(0);
            }
            int size = Math.min(top, batch.length);
            top -= size;
            System.arraycopy(stack, top, batch, 0, size);
            warm(size);
            for (int at = 0; at < size; at += STATE) {
                expand(at);
            }
        }
    }

    private void noteTail(int needle) {
        int depth = index.wordLength;
        int tail = 0;
        boolean isLongEnough = starts[needle + 1] - starts[needle] >= depth;
        for (; isLongEnough && depth > 0; depth--) {
            int set = matching[starts[needle] + depth - 1];
            int digit = Integer.bitCount(set) == 1 ? alphabet.digit(Integer.numberOfTrailingZeros(set)) : -1;
            if (digit < 0) {
                break;
            }
            tail |= digit << (alphabet.digitBits * (depth - 1));
        }
        tails[needle] = tail;
        plainFrom[needle] = depth;
    }

    private void warm(int size) {
        long sum = 0;
        for (int at = 0; at < size; at += STATE) {
            sum += index.touch(Integer.toUnsignedLong(batch[at + FROM]))
                    + index.touch(Integer.toUnsignedLong(batch[at + TO]));
        }
        Bytes.keep(sum);
    }

    private void expand(int at) {
        int needle = batch[at + NEEDLE];
        if (stepsLeft[needle] < 0) {
            return;
        }
        stepsLeft[needle]--;
        int place = starts[needle] + batch[at + DEPTH];
        int options = batch[at + SPARE] > 0 ? allowed[place] : matching[place];
        if (batch[at + SPARE] == 1
                && batch[at + WORD] >= 0
                && batch[at + DEPTH] + 1 < index.wordLength
                && batch[at + DEPTH] + 1 >= plainFrom[needle]) {
            options = jumpAfterMismatch(at, options, matching[place]);
        }
        long from = Integer.toUnsignedLong(batch[at + FROM]);
        long to = Integer.toUnsignedLong(batch[at + TO]);
        if ((from ^ (to - 1)) >>> 6 != 0) {
            for (; options != 0; options &= options - 1) {
                int code = Integer.numberOfTrailingZeros(options);
                extend(at, place, code, index.step(code, from), index.step(code, to));
            }
            return;
        }
        // The rows lie in one word. Of several options, only the codes that are there need be tried.
        for (long left = -1L << from & -1L >>> -to; left != 0 && options != 0; ) {
            int code = (options & (options - 1)) == 0
                    ? Integer.numberOfTrailingZeros(options)
                    : index.codeAt((from & -64L) + Long.numberOfTrailingZeros(left));
            long equal = index.rowsWith(code, from);
            if ((equal & left) != 0 && (options >>> code & 1) != 0) {
                long first = index.step(code, from, equal);
                extend(at, place, code, first, first + Long.bitCount(equal & left));
            }
            left &= ~equal;
            options &= ~(1 << code);
        }
    }

    /** A last mismatch leads straight to the table, so its own rows are not needed. Returns the options that are left. */
    private int jumpAfterMismatch(int at, int options, int matches) {
        int left = options;
        for (int rest = options & ~matches; rest != 0; rest &= rest - 1) {
            int digit = alphabet.digit(Integer.numberOfTrailingZeros(rest));
            if (digit >= 0) {
                push(
                        batch[at + NEEDLE],
                        batch[at + DEPTH] + 1,
                        0,
                        batch[at + WORD] | digit << (alphabet.digitBits * batch[at + DEPTH]),
                        0,
                        0);
                left &= ~(rest & -rest);
            }
        }
        return left;
    }

    private void extend(int at, int place, int code, long from, long to) {
        if (from < to) {
            int depth = batch[at + DEPTH];
            int word = depth < index.wordLength
                    ? batch[at + WORD] | alphabet.digit(code) << (alphabet.digitBits * depth)
                    : -1;
            push(batch[at + NEEDLE], depth + 1, batch[at + SPARE] - (~matching[place] >>> code & 1), word, from, to);
        }
    }

    private void push(int needle, int depth, int spare, int word, long from, long to) {
        if (starts[needle] + depth == starts[needle + 1]) {
            out.add(needle, from, to, needles.mismatches.get(needle) - spare);
        } else if (depth < index.wordLength && spare == 0 && word >= 0 && depth >= plainFrom[needle]) {
            if (jumpsEnd == jumps.length) {
                land();
            }
            jumps[jumpsEnd + NEEDLE] = needle;
            jumps[jumpsEnd + WORD] = word | (tails[needle] & -1 << (alphabet.digitBits * depth));
            jumpsEnd += STATE;
        } else if (spare == 0
                && (word < 0 || depth >= index.wordLength)
                && Integer.bitCount(matching[starts[needle] + depth]) == 1) {
            stepsLeft[needle] -= USUAL_EXACT_STEPS;
            exact.add(needle, starts[needle] + depth, from, to);
        } else {
            stack = top < stack.length ? stack : Arrays.copyOf(stack, 2 * top);
            stack[top + NEEDLE] = needle;
            stack[top + DEPTH] = depth;
            stack[top + SPARE] = spare;
            stack[top + WORD] = word;
            stack[top + FROM] = (int) from;
            stack[top + TO] = (int) to;
            top += STATE;
        }
    }

    /** Looks the waiting words up in the table. */
    private void land() {
        for (int at = 0; at < jumpsEnd; at += STATE) {
            long rows = index.rowsOf(jumps[at + WORD]);
            jumps[at + FROM] = (int) rows;
            jumps[at + TO] = (int) (rows >>> Integer.SIZE);
        }
        for (int at = 0; at < jumpsEnd; at += STATE) {
            if (jumps[at + FROM] != jumps[at + TO]) {
                push(
                        jumps[at + NEEDLE],
                        index.wordLength,
                        0,
                        -1,
                        Integer.toUnsignedLong(jumps[at + FROM]),
                        Integer.toUnsignedLong(jumps[at + TO]));
            }
        }
        jumpsEnd = 0;
    }
}
