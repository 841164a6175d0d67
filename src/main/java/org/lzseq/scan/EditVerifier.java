package org.lzseq.scan;

import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lzseq.pattern.Aligner;
import org.lzseq.pattern.MatchRules;
import org.lzseq.pattern.Shape;
import org.lzseq.sequence.Symbols;

/**
 * Decides which sites with insertions and deletions start in a range. A site is a local minimum of the cost of ends, so it
 * depends on the text around it: a little, as a rule, but in a repeat a run of equal costs can go back any distance.
 *
 * <p>All is worked out as the pattern reads. On the minus strand, place x is therefore index -x - 1 of the text, and an end
 * e is the start -e. The shape is complemented already, so the text is only reversed. In a circular record the costs are
 * those of the ring, over stretches no longer than it, though only hits that lie whole in the given text are reported.
 */
public final class EditVerifier implements Verifier {
    private static final int MOST_STARTS = 256;

    /** What lies before a run of equal costs that has no start. */
    private static final int ALL_ROUND = Integer.MAX_VALUE;

    private final Target target;
    private final boolean minus;
    private final int length;
    private final int edits;
    private final int gaps;
    private final boolean allEnds;
    private final Aligner forwards;
    private final Aligner backwards;

    /** The costs of the ends from one before the first that is wanted to one after the last. */
    private final int[] costs;

    /** The text from the first place that those ends can depend on; and that of one hit, read backwards. */
    private final byte[] window;

    private final byte[] turned;
    private byte[] earlier = new byte[0];
    private @Nullable Surroundings surroundings;

    /** The length of the current record if it is circular, or else the largest long. */
    private long ring;

    public EditVerifier(Target target, MatchRules rules, boolean nucleotide) {
        this.target = target;
        minus = target.strand() == 1;
        length = target.shape().elements();
        edits = rules.edits;
        gaps = rules.gaps();
        allEnds = rules.allEnds;
        forwards = new Aligner(target.shape(), minus, rules, nucleotide);
        backwards = new Aligner(target.shape(), !minus, rules, nucleotide);
        costs = new int[MOST_STARTS + 2 * gaps + 2];
        window = new byte[costs.length + 2 * gaps + length];
        turned = new byte[length + 2 * gaps];
    }

    /** Returns the reach of the verifier for a shape. */
    static int reach(Shape shape, int gaps) {
        return shape.elements() + 2 * gaps + 2;
    }

    @Override
    public int reach() {
        return reach(target.shape(), gaps);
    }

    @Override
    public int lead() {
        return Math.min(TextBlock.FIRST, 2 * gaps + 1);
    }

    @Override
    public void reset(Surroundings around) {
        surroundings = around;
    }

    @Override
    public void verify(byte[] text, int firstStart, int lastStart, HitSink out) throws IOException {
        for (int first = firstStart, end; first <= lastStart; first = Math.max(first + 1, end)) {
            end = endOfRecord(text, first, Math.min(lastStart + 1, first + MOST_STARTS));
            if (end > first) {
                verifyInRecord(text, first, end - 1, out);
            }
        }
    }

    private static int endOfRecord(byte[] text, int from, int to) {
        int at = from;
        while (at < to && text[at] != Symbols.END) {
            at++;
        }
        return at;
    }

    private void verifyInRecord(byte[] text, int first, int last, HitSink out) throws IOException {
        int firstEnd = (minus ? -last : first + length - gaps) - 1;
        int count = (minus ? -first : last + length + gaps) + 2 - firstEnd;
        fetchWindow(text, first, firstEnd - gaps - length, count - 1 + 2 * gaps + length);
        if (!forwards.alignAnywhere(window, 0, count + 2 * gaps)) {
            return;
        }
        ring = around().ringLength(first);
        for (int i = 0; i < count; i++) {
            costs[i] = cost(window, i);
        }
        for (int i = 1; i < count - 1; i++) {
            boolean always = allEnds || costs[i] == 0;
            // A run of equal costs that goes all round a ring has no last end, so the record's stands for it.
            boolean endsRing = ring < Long.MAX_VALUE
                    && costs[i + 1] == costs[i]
                    && costs[i] <= edits
                    && (around().offsetInRecord(first) + (minus ? -(firstEnd + i) : firstEnd + i) - first) % ring == 0;
            if (costs[i] <= edits && (always || endsRing || costs[i + 1] > costs[i])) {
                int size = lengthOfHit(i + gaps + length, costs[i]);
                int start = minus ? -(firstEnd + i) : firstEnd + i - size;
                if (start >= first
                        && start <= last
                        && endOfRecord(text, start, start + size) == start + size
                        && (always || costBeforeRun(first, firstEnd, i) > (endsRing ? ALL_ROUND - 1 : costs[i]))) {
                    out.hit(target.pattern(), target.strand(), start, size, costs[i]);
                }
            }
        }
    }

    private void fetchWindow(byte[] text, int anchor, int place, int count) {
        int from = minus ? -place - count : place;
        if (from < anchor - lead() || (around().wraps() && endOfRecord(text, from, from + count) < from + count)) {
            fetchAround(anchor, place, count, window);
            return;
        }
        System.arraycopy(text, from, window, 0, count);
        orient(window, count);
    }

    private void fetchAround(int anchor, long place, int count, byte[] into) {
        around().read(anchor, (minus ? -place - count : place) - anchor, count, into);
        orient(into, count);
    }

    private void orient(byte[] symbols, int count) {
        for (int left = 0, right = count - 1; minus && left < right; left++, right--) {
            byte swapped = symbols[left];
            symbols[left] = symbols[right];
            symbols[right] = swapped;
        }
    }

    private Surroundings around() {
        return Objects.requireNonNull(surroundings);
    }

    /** Returns the cost of one of the ends that were just aligned. In a short ring, some stretches are too long to count. */
    private int cost(byte[] text, int end) {
        int cost = forwards.cost(gaps + end);
        if (ring >= length + gaps || cost > edits) {
            return cost;
        }
        int least = edits + 1;
        boolean aligned = alignBackwards(text, end + gaps + length);
        for (int change = -gaps; aligned && length + change <= ring; change++) {
            least = Math.min(least, backwards.cost(gaps + change));
        }
        return least;
    }

    private boolean alignBackwards(byte[] text, int end) {
        for (int i = 0; i < length + gaps; i++) {
            turned[gaps + i] = text[end - 1 - i];
        }
        return backwards.alignFrom(turned, gaps);
    }

    /** Of the stretches that end at an index of the window at its cost, takes the length nearest the pattern's. */
    private int lengthOfHit(int end, int cost) {
        int change = 0;
        if (cost > 0 && alignBackwards(window, end)) {
            // Tries 0, -1, 1, -2 and so on.
            while (backwards.cost(gaps + change) != cost || length + change > ring) {
                change = change < 0 ? -change : -change - 1;
            }
        }
        return length + change;
    }

    /** Returns the cost of the nearest earlier end that does not cost the same as one of those at hand. */
    private int costBeforeRun(int anchor, int firstEnd, int index) {
        for (int i = index - 1; i >= 0; i--) {
            if (costs[i] != costs[index]) {
                return costs[i];
            }
        }
        earlier = earlier.length == 0 ? new byte[window.length] : earlier;
        for (long from = (long) firstEnd - MOST_STARTS; firstEnd - from - MOST_STARTS < ring; from -= MOST_STARTS) {
            fetchAround(anchor, from - gaps - length, MOST_STARTS - 1 + 2 * gaps + length, earlier);
            if (!forwards.alignAnywhere(earlier, 0, MOST_STARTS + 2 * gaps)) {
                return edits + 1;
            }
            for (int i = MOST_STARTS - 1; i >= 0; i--) {
                int cost = cost(earlier, i);
                if (cost != costs[index]) {
                    return cost;
                }
            }
        }
        return ALL_ROUND;
    }
}
