package org.lzseq.motif;

import java.io.IOException;

/** Finds where a window of a shape may lie in decoded text, in time linear in the text. */
interface Filter {
    /** Takes the index at which the window starts. Calls come in ascending order. */
    @FunctionalInterface
    interface Places {
        void at(int index) throws IOException;
    }

    static Filter of(Shape shape, Composition text) {
        return shape.elements() > Long.SIZE && shape.isPlain()
                ? new BorderFilter(shape)
                : new ShiftAndFilter(shape, text);
    }

    Window window();

    /** Reports at least every place from {@code from} to before {@code to} where the window matches. */
    void run(byte[] text, int from, int to, Places out) throws IOException;
}
