package org.lzseq.scan;

import java.io.IOException;
import org.lzseq.pattern.Composition;
import org.lzseq.pattern.Segment;
import org.lzseq.pattern.Shape;
import org.lzseq.sequence.Symbols;

/** The bit-parallel scan over a shape's rarest segment, with one word of state for each number of mismatches. */
final class ShiftAndFilter implements Filter {
    /** Past this, verifying every place is as quick. */
    private static final int MOST_MISMATCHES = 8;

    private final Segment segment;
    private final int mismatches;
    private final long[] matching = new long[32];
    private final long[] allowed = new long[32];

    ShiftAndFilter(Shape shape, Composition text) {
        segment = Segment.rarest(shape, 0, shape.elements(), Long.SIZE, Double.MAX_VALUE, text);
        mismatches = shape.maxMismatches;
        for (int i = 0; i < segment.length(); i++) {
            for (int symbol = 0; symbol < Symbols.COUNT; symbol++) {
                matching[symbol] |= (shape.matching[segment.from() + i] >>> symbol & 1L) << i;
                allowed[symbol] |= (shape.allowed[segment.from() + i] >>> symbol & 1L) << i;
            }
        }
    }

    @Override
    public Segment segment() {
        return segment;
    }

    @Override
    public void run(byte[] text, int from, int to, Places out) throws IOException {
        if (mismatches >= segment.length() || mismatches > MOST_MISMATCHES) {
            for (int at = from; at < to; at++) {
                out.at(at);
            }
        } else if (mismatches == 0) {
            runExact(text, from, to + segment.length() - 1, out);
        } else {
            runInexact(text, from, to + segment.length() - 1, out);
        }
    }

    private void runExact(byte[] text, int from, int end, Places out) throws IOException {
        int last = segment.length() - 1;
        long accepting = 1L << last;
        long state = 0;
        for (int at = from; at < end; at++) {
            state = (2 * state + 1) & matching[text[at] & 31];
            if ((state & accepting) != 0) {
                out.at(at - last);
            }
        }
    }

    private void runInexact(byte[] text, int from, int end, Places out) throws IOException {
        int last = segment.length() - 1;
        long[] states = new long[mismatches + 1];
        for (int at = from; at < end; at++) {
            long match = matching[text[at] & 31];
            long mismatch = allowed[text[at] & 31];
            long withOneFewer = 0;
            for (int k = 0; k < states.length; k++) {
                long shifted = 2 * states[k] + 1;
                states[k] = (shifted & match) | (withOneFewer & mismatch);
                withOneFewer = shifted;
            }
            if ((states[mismatches] >>> last & 1) != 0) {
                out.at(at - last);
            }
        }
    }
}
