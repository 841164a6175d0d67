package org.lzseq.build;

import java.io.IOException;
import org.lzseq.sort.RadixSort;

/**
 * Sorts one batch of phrases at a time, forwards and backwards, into runs. Equal keys keep their text order. A {@code
 * $} is left out of a forward key, and such a leaf follows its parent; backwards, such a phrase has the empty key.
 *
 * <p>A radix sort orders longs that hold the first 44 bits of a key above the phrase's index; a merge sort settles
 * ties.
 */
final class BatchSorter {
    static final int INDEX_BITS = 18;

    private static final int RADIX_BITS = 44;
    private static final int INDEX_MASK = (1 << INDEX_BITS) - 1;

    private final PhraseKeys keys;
    private final long[] words;
    private final int[] firstWords;
    private final long[] order;
    private final long[] spare;

    BatchSorter(PhraseKeys keys, int symbols, int phrases) {
        this.keys = keys;
        this.words = new long[phrases + symbols / keys.perWord() + 1];
        this.firstWords = new int[phrases];
        this.order = new long[phrases];
        this.spare = new long[phrases];
    }

    /** Returns the batch. */
    synchronized PhraseBatch sort(PhraseBatch batch, boolean backwards, PhraseRuns runs) throws IOException {
        pack(batch, backwards);
        long[] sorted = RadixSort.sort(order, spare, batch.count, INDEX_BITS);
        for (int from = 0, to = 1; from < batch.count; from = to++) {
            while (to < batch.count && sorted[to] >>> INDEX_BITS == sorted[from] >>> INDEX_BITS) {
                to++;
            }
            refine(batch, sorted, sorted == order ? spare : order, from, to);
        }
        for (int i = 0; i < batch.count; i++) {
            int phrase = (int) sorted[i] & INDEX_MASK;
            runs.add(words, firstWords[phrase], batch.lanes[phrase] << INDEX_BITS | phrase, batch.endsRecord(phrase));
        }
        runs.endRun(batch.firstInLane);
        return batch;
    }

    private void pack(PhraseBatch batch, boolean backwards) {
        for (int phrase = 0, at = 0; phrase < batch.count; phrase++) {
            int from = batch.bounds[phrase];
            int length = batch.bounds[phrase + 1] - from;
            boolean ends = batch.endsRecord(phrase);
            firstWords[phrase] = at;
            at = backwards
                    ? keys.pack(batch.text, from + length - 1, -1, ends ? 0 : length, words, at)
                    : keys.pack(batch.text, from, 1, ends ? length - 1 : length, words, at);
            order[phrase] = words[firstWords[phrase]] >>> (PhraseKeys.WORD_BITS - RADIX_BITS) << INDEX_BITS | phrase;
        }
    }

    /** A stable merge sort, by whole keys, of phrases that the radix sort left tied. */
    private void refine(PhraseBatch batch, long[] items, long[] buffer, int from, int to) {
        if (to - from < 2) {
            return;
        }
        int middle = (from + to) >>> 1;
        refine(batch, items, buffer, from, middle);
        refine(batch, items, buffer, middle, to);
        if (!greater(batch, items[middle - 1], items[middle])) {
            return;
        }
        System.arraycopy(items, from, buffer, from, middle - from);
        for (int left = from, right = middle, at = from; left < middle; ) {
            items[at++] = right < to && greater(batch, buffer[left], items[right]) ? items[right++] : buffer[left++];
        }
    }

    private boolean greater(PhraseBatch batch, long a, long b) {
        int first = (int) a & INDEX_MASK;
        int second = (int) b & INDEX_MASK;
        int order = PhraseKeys.compare(words, firstWords[first], words, firstWords[second]);
        return order != 0 ? order > 0 : batch.endsRecord(first) && !batch.endsRecord(second);
    }
}
