package org.lzseq.build;

import java.io.IOException;
import org.lzseq.disk.LongColumn;
import org.lzseq.disk.SpillReader;
import org.lzseq.sequence.Symbols;
import org.lzseq.work.Progress;
import org.lzseq.work.Workers;

/**
 * Cuts a part's text into LZ78 phrases: each is the shortest string that is not yet a phrase, or ends at a {@code $}.
 * Two batches take turns, so that one is cut while another thread sorts the other.
 *
 * <p>From Ziv and Lempel, "Compression of Individual Sequences via Variable-Rate Coding".
 */
final class Parser {
    /** A batch must hold the longest phrase, which in a text of u symbols has at most sqrt(2 u). */
    private static final int BATCH_SYMBOLS = 3 << 20;

    private static final int SHORTEST_RUN = 1 << 15;
    private static final int SYMBOLS_A_RUN_PHRASE = 1 << 11;

    private final SpillReader text;
    private final long length;
    private final Text source;
    private final MemoryPlan plan;
    private final MemoryPlan.Cut cut;
    private final ParseTrie trie;
    private final LongColumn starts;
    private long parsed;
    private int longestPhrase;

    Parser(Text source, MemoryPlan plan, MemoryPlan.Cut cut, LongColumn starts) {
        this.plan = plan;
        this.cut = cut;
        this.text = source.read(cut);
        this.length = cut.end() - cut.start();
        this.source = source;
        this.trie = new ParseTrie(source.counts());
        this.starts = starts;
    }

    /** Returns the length of the longest phrase. */
    int parse(
            PhraseKeys keys,
            PhraseRuns forwards,
            PhraseRuns backwards,
            int runLength,
            Workers workers,
            Progress progress)
            throws IOException {
        int symbols = (int) Math.min(BATCH_SYMBOLS, Math.min(length, Math.max(1 << 19, length / 170)));
        // Runs that fit in the cache sort quicker, as long as that makes few enough to merge.
        int phrases =
                (int) Math.min(Math.min(runLength, symbols), Math.max(SHORTEST_RUN, length / SYMBOLS_A_RUN_PHRASE));
        BatchSorter sorter = new BatchSorter(keys, symbols, phrases);
        PhraseBatch[] batches = {new PhraseBatch(symbols, phrases), new PhraseBatch(symbols, phrases)};
        Workers.TaskQueue<PhraseBatch> sorting = workers.newQueue();
        for (int turn = 0; parsed < length; turn ^= 1) {
            PhraseBatch batch = batches[turn];
            fill(batch, batches[turn ^ 1]);
            cut(batch);
            if (!sorting.isEmpty()) {
                sorting.take();
            }
            // No sort is running here, so the parse can be abandoned.
            plan.check(cut, parsed, starts.size(), trie.bytes());
            sorting.add(() -> {
                sorter.sort(batch, false, forwards);
                sorter.sort(batch, true, backwards);
                return batch;
            });
            progress.update("parsing", parsed, length);
        }
        sorting.take();
        return longestPhrase;
    }

    /** Starts with what the batch before left uncut. */
    private void fill(PhraseBatch batch, PhraseBatch before) throws IOException {
        int left = before.filled - before.bounds[before.count];
        System.arraycopy(before.text, before.filled - left, batch.text, 0, left);
        batch.filled = left + text.read(batch.text, left, batch.text.length - 1 - left);
        batch.text[batch.filled] = Symbols.END;
        source.fold(batch.text, left, batch.filled);
    }

    private void cut(PhraseBatch batch) throws IOException {
        batch.firstId = (int) starts.size() + 1;
        int count = 0;
        int from = 0;
        while (count + 1 < batch.bounds.length) {
            int end = trie.addPhrase(batch.text, from);
            if (end > batch.filled) {
                break;
            }
            starts.add(parsed + from);
            longestPhrase = Math.max(longestPhrase, end - from);
            batch.bounds[++count] = end;
            from = end;
        }
        batch.count = count;
        parsed += from;
    }
}
