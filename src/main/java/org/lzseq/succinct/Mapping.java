package org.lzseq.succinct;

import org.lzseq.primitive.IntList;

/**
 * A function on ints, such as from the rank of a phrase to its node, applied to a whole batch in place. Look-ups in a
 * large array miss the cache; in a batch the misses overlap, and each costs about a tenth as much.
 */
@FunctionalInterface
public interface Mapping {
    /** Replaces each value with its image. */
    void apply(IntList values);

    /** Fills a list with the images of consecutive values. */
    default void applyToRange(int from, int to, IntList images) {
        images.fillWithRange(from, to);
        apply(images);
    }

    /** Fills {@code pairs} with (value, image) for each value in [from, to) whose image is in [low, high). */
    default void filter(int from, int to, int low, int high, IntList pairs) {
        applyToRange(from, to, pairs);
        int count = pairs.size();
        int[] array = pairs.resize(3 * count);
        int kept = count;
        for (int i = 0; i < count; i++) {
            if (array[i] >= low && array[i] < high) {
                array[kept++] = from + i;
                array[kept++] = array[i];
            }
        }
        System.arraycopy(array, count, array, 0, kept - count);
        pairs.resize(kept - count);
    }

    default Mapping then(Mapping second) {
        Mapping first = this;
        return new Mapping() {
            @Override
            public void apply(IntList values) {
                first.apply(values);
                second.apply(values);
            }

            @Override
            public void applyToRange(int from, int to, IntList images) {
                first.applyToRange(from, to, images);
                second.apply(images);
            }
        };
    }

    static Mapping plus(int addend) {
        return values -> {
            int[] array = values.array();
            for (int i = 0; i < values.size(); i++) {
                array[i] += addend;
            }
        };
    }
}
