package org.lzseq.index;

import java.util.Arrays;

/**
 * The phrases that match a piece of the pattern, as ascending, disjoint ranges of nodes or ranks. The phrases of a
 * range share one string, and the range keeps that string's number of mismatches.
 */
final class Ranges {
    private int[] triples = new int[3];
    private int size;
    private int total;
    private int fewestMismatches;

    void clear() {
        size = 0;
        total = 0;
        fewestMismatches = Integer.MAX_VALUE;
    }

    void add(int from, int to, int mismatches) {
        if (3 * size == triples.length) {
            triples = Arrays.copyOf(triples, 2 * triples.length);
        }
        triples[3 * size] = from;
        triples[3 * size + 1] = to;
        triples[3 * size++ + 2] = mismatches;
        total += to - from;
        fewestMismatches = Math.min(fewestMismatches, mismatches);
    }

    int size() {
        return size;
    }

    /** Returns how many values the ranges hold. */
    int total() {
        return total;
    }

    int fewestMismatches() {
        return fewestMismatches;
    }

    int from(int index) {
        return triples[3 * index];
    }

    int to(int index) {
        return triples[3 * index + 1];
    }

    int mismatches(int index) {
        return triples[3 * index + 2];
    }

    /** Returns the mismatches of the range that holds a value, or -1. */
    int mismatchesAt(int value) {
        return mismatchesOver(value, value + 1);
    }

    /** Tells whether any value from one to before another is in a range. */
    boolean overlaps(int from, int to) {
        int index = lastStartingBy(to - 1);
        return from(index) < to && to(index) > from;
    }

    /** Returns the mismatches of the range that holds all values from one to before another, or -1. */
    int mismatchesOver(int from, int to) {
        int index = lastStartingBy(from);
        return from(index) <= from && to(index) >= to ? mismatches(index) : -1;
    }

    /** Bisects for the last range that starts at or before a value, or else the first. */
    private int lastStartingBy(int value) {
        int index = 0;
        for (int left = size; left > 1; left -= left >>> 1) {
            index += from(index + (left >>> 1)) <= value ? left >>> 1 : 0;
        }
        return index;
    }
}
