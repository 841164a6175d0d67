package org.lzseq.succinct;

import java.io.IOException;
import java.util.BitSet;
import org.lzseq.failure.Failures;
import org.lzseq.primitive.IntList;
import org.lzseq.store.IndexFileWriter;
import org.lzseq.store.Sections;

/**
 * Inverts a permutation without storing the inverse, in (lg n) / t + 1.2 bits an element. The inverse of x is the
 * element before x on its cycle. Every t-th element of a cycle longer than t is marked, and points back to the mark
 * before it, so at most t + 1 steps come round to x. One thread uses an instance.
 *
 * <p>From Munro, Raman, Raman and Rao, "Succinct Representations of Permutations".
 */
public final class SampledInverse implements Mapping {
    private final Mapping permutation;
    private final BitVector marks;
    private final PackedArray shortcuts;
    private final int sample;
    private final IntList slots = new IntList();
    private final IntList places = new IntList();
    private final IntList wanted = new IntList();
    private final IntList images = new IntList();
    private final IntList jumps = new IntList();

    public SampledInverse(Sections sections, String name, Mapping permutation) {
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

    /** Follows the cycles of all values in step. A cycle takes one shortcut, at the first mark that it meets. */
    @Override
    public void apply(IntList values) {
        int[] results = values.array();
        slots.fillWithRange(0, values.size());
        places.copyOf(values);
        wanted.copyOf(values);
        for (int step = 0; places.size() > 0; step++) {
            if (step > sample) {
                throw Failures.damaged("a permutation has no inverse");
            }
            takeShortcuts();
            images.copyOf(places);
            permutation.apply(images);
            keepUnfinished(results);
        }
    }

    /** Moves each search that stands on its first mark back one mark. Its slot is complemented to record that. */
    private void takeShortcuts() {
        int[] at = places.array();
        int[] slot = slots.array();
        int[] jumping = jumps.resize(places.size());
        int count = 0;
        for (int i = 0; i < places.size(); i++) {
            // if (marks.get(at[i]) && slot[i] >= 0) jumping[count++] = i;
            jumping[count] = i;
            count += (int) (marks.word(at[i] >>> 6) >>> at[i]) & (~slot[i] >>> 31);
        }
        int[] targets = images.resize(count);
        for (int i = 0; i < count; i++) {
            targets[i] = (int) marks.rank(at[jumping[i]]);
        }
        shortcuts.apply(images);
        for (int i = 0; i < count; i++) {
            at[jumping[i]] = targets[i];
            slot[jumping[i]] = ~slot[jumping[i]];
        }
    }

    /** Steps each search on, and drops those whose next element is the goal: they stand on the answer. */
    private void keepUnfinished(int[] results) {
        int[] at = places.array();
        int[] slot = slots.array();
        int[] goal = wanted.array();
        int[] next = images.array();
        int kept = 0;
        for (int i = 0; i < places.size(); i++) {
            // The index is slot < 0 ? ~slot : slot. The last value written there is the answer.
            results[slot[i] ^ (slot[i] >> 31)] = at[i];
            int difference = next[i] ^ goal[i];
            at[kept] = next[i];
            slot[kept] = slot[i];
            goal[kept] = goal[i];
            // if (next[i] != goal[i]) kept++;
            kept += (difference | -difference) >>> 31;
        }
        places.resize(kept);
    }
}
