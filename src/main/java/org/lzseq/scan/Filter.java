package org.lzseq.scan;

import java.io.IOException;
import org.lzseq.pattern.Composition;
import org.lzseq.pattern.Segment;
import org.lzseq.pattern.Shape;

/** Finds where a segment of a shape may lie in decoded text, in time linear in the text. */
interface Filter {
    /** Takes the index at which the segment starts. Calls come in ascending order. */
    @FunctionalInterface
    interface Places {
        void at(int index) throws IOException;
    }

    static Filter of(Shape shape, Composition text) {
        return shape.elements() > Long.SIZE && shape.isPlain()
                ? new KnuthMorrisPratt(shape)
                : new ShiftAndFilter(shape, text);
    }

    Segment segment();

    /** Reports at least every place from {@code from} to before {@code to} where the segment matches. */
    void run(byte[] text, int from, int to, Places out) throws IOException;
}
