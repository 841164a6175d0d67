package org.lzseq.scan;

import java.io.IOException;
import org.lzseq.pattern.Segment;
import org.lzseq.pattern.Shape;

/** Knuth, Morris and Pratt's search, which stays linear for a long plain pattern in a long repeat. It is exact. */
final class KnuthMorrisPratt implements Filter {
    private final Segment segment;
    private final byte[] symbols;
    private final int[] borders;

    KnuthMorrisPratt(Shape shape) {
        segment = Segment.of(shape, 0, shape.elements());
        symbols = shape.symbols();
        borders = new int[symbols.length + 1];
        for (int length = 1; length < symbols.length; length++) {
            borders[length + 1] = advance(borders[length], symbols[length]);
        }
    }

    private int advance(int matched, byte symbol) {
        int length = matched == symbols.length ? borders[matched] : matched;
        while (length > 0 && symbols[length] != symbol) {
            length = borders[length];
        }
        return symbols[length] == symbol ? length + 1 : 0;
    }

    @Override
    public Segment segment() {
        return segment;
    }

    @Override
    public void run(byte[] text, int from, int to, Places out) throws IOException {
        for (int at = from, matched = 0; at < to + symbols.length - 1; at++) {
            matched = advance(matched, text[at]);
            if (matched == symbols.length) {
                out.at(at + 1 - matched);
            }
        }
    }
}
