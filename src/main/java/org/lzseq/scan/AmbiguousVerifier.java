package org.lzseq.scan;

import java.io.IOException;
import java.util.Arrays;
import org.lzseq.pattern.AmbiguityCodes;
import org.lzseq.pattern.Shape;
import org.lzseq.sequence.Symbols;

/** Verifies a shape where some ambiguous letters of the text may match, at no cost, whatever they could stand for. */
public final class AmbiguousVerifier implements Verifier {
    private static final int DEAD = Integer.MAX_VALUE / 2;

    private final Target target;
    private final Shape shape;
    private final int[] codes;
    private final int layers;

    /** For each number of optional symbols used, and each number of free matches allowed: the fewest mismatches. */
    private final int[] best;

    private final int[] running;

    public AmbiguousVerifier(Target target, int free, boolean nucleotide) {
        this.target = target;
        this.shape = target.shape();
        this.codes = AmbiguityCodes.standingFor(shape.matching, nucleotide);
        this.layers = Math.min(free, shape.maxLength) + 1;
        this.best = new int[(shape.maxLength - shape.minLength + 1) * layers];
        this.running = new int[layers];
    }

    @Override
    public int reach() {
        return shape.maxLength + 1;
    }

    @Override
    public void verify(byte[] text, int firstStart, int lastStart, HitSink out) throws IOException {
        for (int start = firstStart; start <= lastStart; start++) {
            if (!shape.atStart || text[start - 1] == Symbols.END) {
                verifyStart(text, start, out);
            }
        }
    }

    private void verifyStart(byte[] text, int start, HitSink out) throws IOException {
        Arrays.fill(best, 0, layers, 0);
        int most = 0;
        int at = start;
        for (int element = 0; element < shape.elements(); element++) {
            if (shape.optional(element) != 0) {
                most = takeOptional(element, text, start, at, most);
                continue;
            }
            boolean alive = false;
            for (int used = 0; used <= most; used++) {
                alive |= step(element, text[at + used], best, used * layers);
            }
            if (!alive) {
                return;
            }
            at++;
        }
        for (int used = 0; used <= most; used++) {
            int mismatches = best[(used + 1) * layers - 1];
            if (mismatches != DEAD && (!shape.atEnd || text[at + used] == Symbols.END)) {
                out.hit(target.pattern(), target.strand(), start, shape.minLength + used, mismatches);
            }
        }
    }

    /** Lets every state take some of an optional run, the furthest first, and returns the most that can now be used. */
    private int takeOptional(int element, byte[] text, int start, int at, int most) {
        int run = Math.abs(shape.optional(element));
        Arrays.fill(best, (most + 1) * layers, (most + 1 + run) * layers, DEAD);
        for (int used = most; used >= 0; used--) {
            System.arraycopy(best, used * layers, running, 0, layers);
            for (int taken = 1; taken <= run && step(element, text[at + used + taken - 1], running, 0); taken++) {
                for (int layer = 0, state = (used + taken) * layers; layer < layers; layer++) {
                    best[state + layer] = Math.min(best[state + layer], running[layer]);
                }
            }
            if (shape.optional(element) == Shape.EDGE && text[element == 0 ? start - 1 : at + used] != Symbols.END) {
                Arrays.fill(best, used * layers, (used + 1) * layers, DEAD);
            }
        }
        return most + run;
    }

    /** Moves the layers of one state over a symbol, and returns whether any is still alive. */
    private boolean step(int element, int symbol, int[] states, int from) {
        int cost = Symbols.contains(shape.matching[element], symbol)
                ? 0
                : Symbols.contains(shape.allowed[element], symbol) ? 1 : DEAD;
        for (int layer = layers - 1; layer >= 0; layer--) {
            int after = states[from + layer] + cost;
            if (layer > 0 && Symbols.contains(codes[element], symbol)) {
                after = Math.min(after, states[from + layer - 1]);
            }
            states[from + layer] = after > shape.maxMismatches ? DEAD : after;
        }
        return states[from + layers - 1] != DEAD;
    }
}
