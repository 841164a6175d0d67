package org.lzseq.primitive;

import java.util.Arrays;

/**
 * A growable list of unboxed ints, and the batch that look-ups work on. Hot loops use {@link #array} directly. No index
 * is checked against the size, and values past it are arbitrary.
 */
public final class IntList {
    private int[] values = new int[16];
    private int size;

    public void add(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size);
        }
        values[size++] = value;
    }

    public int get(int index) {
        return values[index];
    }

    /** Returns the backing array, which growing replaces. */
    public int[] array() {
        return values;
    }

    /** Sets the size, and returns the backing array. New values are arbitrary. */
    public int[] resize(int newSize) {
        if (newSize > values.length) {
            values = Arrays.copyOf(values, Math.max(newSize, 2 * values.length));
        }
        size = newSize;
        return values;
    }

    /** Replaces the values with those of another list. */
    public void copyOf(IntList other) {
        System.arraycopy(other.values, 0, resize(other.size), 0, other.size);
    }

    /** Replaces the values with {@code from} up to {@code to - 1}. */
    public void fillWithRange(int from, int to) {
        int[] array = resize(to - from);
        for (int i = 0; i < to - from; i++) {
            array[i] = from + i;
        }
    }

    public int removeLast() {
        return values[--size];
    }

    public int size() {
        return size;
    }

    public void clear() {
        size = 0;
    }

    public int[] toArray() {
        return Arrays.copyOf(values, size);
    }
}
