package org.lzseq.scan;

import java.io.IOException;
import java.util.Arrays;
import org.lzseq.pattern.Shape;
import org.lzseq.sequence.Symbols;

/** Finds the hits of a shape that start at one place of decoded text. One thread uses an instance. */
public final class ShapeVerifier implements Verifier {
    private static final int DEAD = Integer.MAX_VALUE / 2;

    private final Target target;

    /** For each number of optional symbols used so far, the fewest mismatches. */
    private int[] best = new int[0];

    public ShapeVerifier(Target target) {
        this.target = target;
    }

    @Override
    public int reach() {
        return target.shape().maxLength + 1;
    }

    @Override
    public void verify(byte[] text, int firstStart, int lastStart, HitSink out) throws IOException {
        Shape shape = target.shape();
        for (int start = firstStart; start <= lastStart; start++) {
            if (shape.atStart && text[start - 1] != Symbols.END) {
                continue;
            }
            if (!shape.isFixed()) {
                verifyGapped(text, start, out);
                continue;
            }
            int mismatches = shape.pattern.compare(0, text, start, shape.minLength, 0);
            if (mismatches >= 0 && (!shape.atEnd || text[start + shape.minLength] == Symbols.END)) {
                out.hit(target.pattern(), target.strand(), start, shape.minLength, mismatches);
            }
        }
    }

    private void verifyGapped(byte[] text, int start, HitSink out) throws IOException {
        Shape shape = target.shape();
        if (best.length <= shape.maxLength - shape.minLength) {
            best = new int[shape.maxLength - shape.minLength + 1];
        }
        best[0] = 0;
        int low = 0;
        int high = 0;
        int at = start;
        for (int element = 0; element < shape.elements(); element++) {
            int run = shape.optional(element);
            if (run == 0) {
                for (int used = low; used <= high; used++) {
                    best[used] = step(shape, element, text[at + used], best[used]);
                }
                at++;
            } else {
                Arrays.fill(best, high + 1, high + 1 + Math.abs(run), DEAD);
                for (int used = high; used >= low; used--) {
                    extend(shape, element, text, at, used);
                    if (run == Shape.EDGE && text[element == 0 ? start - 1 : at + used] != Symbols.END) {
                        best[used] = DEAD;
                    }
                }
                high += Math.abs(run);
            }
            while (best[high] == DEAD) {
                if (--high < low) {
                    return;
                }
            }
            while (best[low] == DEAD) {
                low++;
            }
        }
        for (int used = low; used <= high; used++) {
            if (best[used] != DEAD && (!shape.atEnd || text[at + used] == Symbols.END)) {
                out.hit(target.pattern(), target.strand(), start, shape.minLength + used, best[used]);
            }
        }
    }

    /** Later states were extended first and reach further, so one that is no worse ends this extension. */
    private void extend(Shape shape, int element, byte[] text, int at, int used) {
        int mismatches = best[used];
        for (int taken = 1; taken <= Math.abs(shape.optional(element)); taken++) {
            mismatches = step(shape, element, text[at + used + taken - 1], mismatches);
            if (mismatches >= best[used + taken]) {
                return;
            }
            best[used + taken] = mismatches;
        }
    }

    private static int step(Shape shape, int element, int symbol, int before) {
        int after = before + (Symbols.contains(shape.matching[element], symbol) ? 0 : 1);
        return after <= shape.maxMismatches && Symbols.contains(shape.allowed[element], symbol) ? after : DEAD;
    }
}
