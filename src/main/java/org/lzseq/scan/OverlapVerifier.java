package org.lzseq.scan;

import java.io.IOException;
import java.util.Arrays;
import org.lzseq.pattern.Shape;
import org.lzseq.primitive.IntList;
import org.lzseq.sequence.Symbols;

/**
 * Verifies a long shape of fixed length without reading a repeat again for each start in it (after Landau and Vishkin).
 * It remembers where the text differed from the shape at the start that reached furthest. At a later start that overlaps
 * it, the text can differ only at those places, or where the shape differs from itself shifted by as much. With K
 * mismatches allowed, a start then costs about 3 K steps besides the text that is new.
 */
final class OverlapVerifier implements Verifier {
    /** Up to this length, comparing afresh is as quick. */
    static final int SHORTEST = 64;

    private static final int SHIFTS_KEPT = 64;

    private final Target target;
    private final Shape shape;
    private final int[] shifts = new int[SHIFTS_KEPT];
    private final int[][] selfDifferences = new int[SHIFTS_KEPT][];

    /** The start that reached furthest, the index after what it compared, and where the text differed in between. */
    private int known;

    private int knownEnd;
    private IntList knownMismatches = new IntList();
    private IntList mismatches = new IntList();

    OverlapVerifier(Target target) {
        this.target = target;
        this.shape = target.shape();
    }

    @Override
    public int reach() {
        return shape.minLength;
    }

    @Override
    public void reset(Surroundings surroundings) {
        knownEnd = 0;
    }

    @Override
    public void verify(byte[] text, int firstStart, int lastStart, HitSink out) throws IOException {
        for (int start = firstStart; start <= lastStart; start++) {
            mismatches.clear();
            int at = start > known && start < knownEnd ? compareOverlap(text, start) : start;
            while (at >= 0 && at < start + shape.minLength) {
                at = fits(text, start, at) ? at + 1 : ~at;
            }
            if (at >= 0) {
                out.hit(target.pattern(), target.strand(), start, shape.minLength, mismatches.size());
            }
            remember(start, at >= 0 ? at : ~at + 1);
        }
    }

    /** Returns the index from which the text must be compared in full, or the complement of the one that failed. */
    private int compareOverlap(byte[] text, int start) {
        int[] own = selfDifferences(start - known);
        int limit = Math.min(knownEnd, start + own[own.length - 1]);
        for (int i = 0, k = 0; ; ) {
            int byText = k < knownMismatches.size() ? knownMismatches.get(k) : limit;
            int at = Math.min(start + own[i], byText);
            if (at >= limit) {
                return limit;
            }
            if (at >= start && !fits(text, start, at)) {
                return ~at;
            }
            i += at == start + own[i] ? 1 : 0;
            k += at == byText ? 1 : 0;
        }
    }

    /** Compares one symbol, notes a mismatch, and returns whether a hit is still possible. */
    private boolean fits(byte[] text, int start, int at) {
        if (Symbols.contains(shape.matching[at - start], text[at])) {
            return true;
        }
        mismatches.add(at);
        return mismatches.size() <= shape.maxMismatches && Symbols.contains(shape.allowed[at - start], text[at]);
    }

    private void remember(int start, int end) {
        if (end >= knownEnd) {
            known = start;
            knownEnd = end;
            IntList spare = knownMismatches;
            knownMismatches = mismatches;
            mismatches = spare;
        }
    }

    /** Returns the first places where the shape differs from itself shifted, and then the place up to which that is all. */
    private int[] selfDifferences(int shift) {
        int slot = shift % SHIFTS_KEPT;
        if (shifts[slot] != shift) {
            int[] sets = shape.matching;
            int overlap = sets.length - shift;
            IntList places = new IntList();
            for (int at = -1; at < overlap && places.size() < 2 * shape.maxMismatches + 3; places.add(at)) {
                int ahead = Arrays.mismatch(sets, at + 1, overlap, sets, at + 1 + shift, sets.length);
                at = ahead < 0 ? overlap : at + 1 + ahead;
            }
            shifts[slot] = shift;
            selfDifferences[slot] = places.toArray();
        }
        return selfDifferences[slot];
    }
}
