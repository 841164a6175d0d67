package org.lzseq.index.fm;

import java.util.Arrays;
import org.lzseq.primitive.IntList;

/**
 * The states of a {@link FmSearch} that have one way on: no mismatch to spare, and a single letter next. Most states are
 * such, and they take their steps together, without the branches that the others need. Each is a range and a place.
 */
final class ExactSteps {
    /** The blocks of so many states fit in the first level of cache. */
    static final int BATCH = 256;

    private final FmIndex index;
    private final byte[] letters;
    private long[] ranges = new long[2 * BATCH];
    private int[] places = new int[2 * BATCH];
    private int size;
    private final int[] ahead = new int[2 * BATCH];

    /** States that go straight to the depth of the table of words: their words, and their places there. */
    private final int[] words = new int[BATCH];

    private final int[] wordPlaces = new int[BATCH];
    private int wordCount;

    ExactSteps(FmIndex index, byte[] letters) {
        this.index = index;
        this.letters = letters;
    }

    boolean isEmpty() {
        return size + wordCount == 0;
    }

    boolean fillsBatch() {
        return size >= BATCH;
    }

    void add(int place, int from, int to) {
        if (size == places.length) {
            grow();
        }
        ranges[size] = Bwt.range(from, to);
        places[size++] = place;
    }

    void addWord(int place, int word) {
        words[wordCount] = word;
        wordPlaces[wordCount++] = place;
        if (wordCount == BATCH) {
            lookUpWords();
        }
    }

    private void grow() {
        ranges = Arrays.copyOf(ranges, 2 * ranges.length);
        places = Arrays.copyOf(places, 2 * places.length);
    }

    private void lookUpWords() {
        if (size + wordCount > places.length) {
            grow();
        }
        for (int i = 0; i < wordCount; i++) {
            ranges[size + i] = index.words.getLong(Long.BYTES * words[i]);
        }
        System.arraycopy(wordPlaces, 0, places, size, wordCount);
        size += wordCount;
        wordCount = 0;
    }

    /**
     * Takes one step with the latest states. One at the end of its needle, or at a place with several letters, leaves to a
     * list: its place, first row and end. It may have no rows.
     */
    void step(IntList left) {
        if (!fillsBatch()) {
            lookUpWords();
        }
        int first = Math.max(0, size - BATCH);
        index.bwt.warm(ranges, first, size, ahead);
        size = index.bwt.stepAll(ranges, places, first, size, letters, left);
    }
}
