package org.lzseq.build;

import java.io.IOException;
import org.lzseq.sort.RadixSort;
import org.lzseq.store.Bytes;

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
    /** Between the index and the key: whether the phrase ends in {@code $}. */
    private static final long ENDS_RECORD = 1L << INDEX_BITS;

    private static final int KEY_SHIFT = INDEX_BITS + 1;
    private static final int WRITTEN_TOGETHER = 64;
    private static final int INDEX_MASK = (1 << INDEX_BITS) - 1;

    private final PhraseKeys keys;
    /** By phrase: the first word of its key, and where all its words are if it has more. */
    private final long[] heads;

    private final int[] firstWords;
    private final long[] words;
    private final long[] order;
    private final long[] spare;

    BatchSorter(PhraseKeys keys, int symbols, int phrases) {
        this.keys = keys;
        this.words = new long[phrases + symbols / keys.perWord() + 1];
        this.heads = new long[phrases];
        this.firstWords = new int[phrases];
        this.order = new long[phrases];
        this.spare = new long[phrases];
    }

    /** Returns the batch. */
    synchronized PhraseBatch sort(PhraseBatch batch, boolean backwards, PhraseRuns runs) throws IOException {
        pack(batch, backwards);
        long[] sorted = RadixSort.sort(order, spare, batch.count, KEY_SHIFT);
        for (int from = 0, to = 1; from < batch.count; from = to++) {
            while (to < batch.count && sorted[to] >>> KEY_SHIFT == sorted[from] >>> KEY_SHIFT) {
                to++;
            }
            if (to - from > 1) {
                refine(sorted, sorted == order ? spare : order, from, to);
            }
        }
        for (int from = 0; from < batch.count; from += WRITTEN_TOGETHER) {
            write(batch, sorted, from, Math.min(batch.count, from + WRITTEN_TOGETHER), runs);
        }
        runs.endRun(batch.firstInLane);
        return batch;
    }

    /** The phrases lie scattered, so it first starts to load them all. */
    private void write(PhraseBatch batch, long[] sorted, int from, int to, PhraseRuns runs) throws IOException {
        long sum = 0;
        for (int i = from; i < to; i++) {
            sum += heads[(int) sorted[i] & INDEX_MASK];
        }
        Bytes.keep(sum);
        for (int i = from; i < to; i++) {
            int phrase = (int) sorted[i] & INDEX_MASK;
            boolean isShort = !PhraseKeys.continues(heads[phrase]);
            runs.add(
                    isShort ? heads : words,
                    isShort ? phrase : firstWords[phrase],
                    batch.lane(phrase) << INDEX_BITS | phrase,
                    (sorted[i] & ENDS_RECORD) != 0);
        }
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
            heads[phrase] = words[firstWords[phrase]];
            order[phrase] = heads[phrase] >>> (PhraseKeys.WORD_BITS - RADIX_BITS) << KEY_SHIFT
                    | (ends ? ENDS_RECORD : 0)
                    | phrase;
            // Only a key of several words is kept among them.
            at = PhraseKeys.continues(heads[phrase]) ? at : firstWords[phrase];
        }
    }

    /** A stable merge sort, by whole keys, of phrases that the radix sort left tied. */
    private void refine(long[] items, long[] buffer, int from, int to) {
        if (to - from < 2) {
            return;
        }
        int middle = (from + to) >>> 1;
        refine(items, buffer, from, middle);
        refine(items, buffer, middle, to);
        if (!greater(items[middle - 1], items[middle])) {
            return;
        }
        System.arraycopy(items, from, buffer, from, middle - from);
        for (int left = from, right = middle, at = from; left < middle; ) {
            items[at++] = right < to && greater(buffer[left], items[right]) ? items[right++] : buffer[left++];
        }
    }

    private boolean greater(long a, long b) {
        int first = (int) a & INDEX_MASK;
        int second = (int) b & INDEX_MASK;
        int order = heads[first] == heads[second] && PhraseKeys.continues(heads[first])
                ? PhraseKeys.compare(words, firstWords[first], words, firstWords[second])
                : Long.compare(heads[first], heads[second]);
        return order != 0 ? order > 0 : (a & ~b & ENDS_RECORD) != 0;
    }
}
