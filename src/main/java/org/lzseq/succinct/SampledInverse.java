package org.lzseq.succinct;

import java.io.IOException;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import org.lzseq.store.Failures;
import org.lzseq.store.IndexFileWriter;
import org.lzseq.store.Sections;

/**
 * Inverts a permutation in at most t + 1 applications of it, for (lg n) / t + 1.2 bits an element (Munro, Raman, Raman
 * and Rao). Every t-th element of a cycle longer than t is marked, and points back to the mark before it.
 */
public final class SampledInverse {
    private final IntUnaryOperator permutation;
    private final BitVector marks;
    private final PackedArray shortcuts;
    private final int sample;

    public SampledInverse(Sections sections, String name, IntUnaryOperator permutation) {
        this.permutation = permutation;
        this.marks = new BitVector(sections, name + ".marks");
        this.shortcuts = new PackedArray(sections, name + ".shortcuts");
        this.sample = sections.get(name).intParameter(0);
    }

    /** Overwrites the array: a visited element becomes the complement of the last mark before it. */
    public static void write(IndexFileWriter file, String name, int[] permutation, int sample) throws IOException {
        BitSet marked = new BitSet(permutation.length);
        for (int first = 0; first < permutation.length; first++) {
            int lastMark = first;
            int length = 0;
            for (int at = first; permutation[at] >= 0; length++) {
                int next = permutation[at];
                permutation[at] = ~lastMark;
                if (length > 0 && length % sample == 0) {
                    marked.set(at);
                    lastMark = at;
                }
                at = next;
            }
            if (length > sample) {
                marked.set(first);
                permutation[first] = ~lastMark;
            }
        }
        BitVector.Writer marks = new BitVector.Writer(file);
        for (int at = marked.nextSetBit(0); at >= 0; at = marked.nextSetBit(at + 1)) {
            marks.set(at);
        }
        marks.finish(name + ".marks", permutation.length);
        PackedArray.Writer shortcuts = new PackedArray.Writer(file, permutation.length - 1);
        for (int at = marked.nextSetBit(0); at >= 0; at = marked.nextSetBit(at + 1)) {
            shortcuts.add(~permutation[at]);
        }
        shortcuts.finish(name + ".shortcuts");
        file.endSection(name, sample);
    }

    /** Returns the element that the permutation maps to {@code value}. */
    public int get(int value) {
        int at = value;
        boolean jumped = false;
        for (int step = 0; step <= sample; step++) {
            if (!jumped && marks.get(at)) {
                at = shortcuts.getInt(marks.rank(at));
                jumped = true;
            }
            int next = permutation.applyAsInt(at);
            if (next == value) {
                return at;
            }
            at = next;
        }
        throw Failures.damaged("a permutation has no inverse");
    }
}
