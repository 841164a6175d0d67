package org.lzseq.build;

import java.io.IOException;
import org.lzseq.disk.Scratch;
import org.lzseq.index.layout.PhraseStarts;
import org.lzseq.work.Progress;
import org.lzseq.work.Workers;

/**
 * Cuts a part's text into LZ78 phrases: each is the shortest string that is not yet a phrase, or ends at a {@code $}.
 * Two batches take turns, so that one is cut while other threads sort the other.
 *
 * <p>From Ziv and Lempel, "Compression of Individual Sequences via Variable-Rate Coding".
 */
final class Parser {
    private static final int BATCH_SYMBOLS = 3 << 20;
    private static final int SHORTEST_RUN = 1 << 15;
    private static final int SYMBOLS_A_RUN_PHRASE = 1 << 11;

    record Result(PhraseStarts starts, int longestPhrase) {}

    private final Text text;
    private final MemoryPlan plan;
    private final MemoryPlan.Cut cut;

    private final Scratch scratch;

    Parser(Text text, MemoryPlan plan, MemoryPlan.Cut cut, Scratch scratch) {
        this.text = text;
        this.plan = plan;
        this.cut = cut;

        this.scratch = scratch;
    }

    Result parse(
            PhraseKeys keys,
            PhraseRuns forwards,
            PhraseRuns backwards,
            BuildOptions options,
            Workers workers,
            Progress progress)
            throws IOException {
        long length = cut.end() - cut.start();
        int symbols = (int) Math.min(BATCH_SYMBOLS, Math.min(Lanes.MOST * length, Math.max(1 << 19, length / 170)));
        // Runs that fit in the cache sort quicker, as long as that makes few enough to merge.
        int longestRun = Math.max(Lanes.MOST, Math.min(options.runLength, symbols));
        int phrases = (int) Math.min(longestRun, Math.max(SHORTEST_RUN, length / SYMBOLS_A_RUN_PHRASE));
        // A lane's share of a batch must hold the longest phrase, which in a text of u symbols has at most sqrt(2 u).
        int count = length < options.shortestInLanes
                ? 1
                : (int) Math.max(1, Math.min(Lanes.MOST, symbols / (2 * Math.sqrt(2.0 * length))));
        BatchSorter forwardSorter = new BatchSorter(keys, symbols, phrases);
        // Beside the parse, a second sort is of use only with a third thread.
        BatchSorter backwardSorter = options.threads > 2 ? new BatchSorter(keys, symbols, phrases) : forwardSorter;
        PhraseBatch[] batches = {new PhraseBatch(symbols, phrases), new PhraseBatch(symbols, phrases)};
        Workers.TaskQueue<PhraseBatch> sorting = workers.newQueue();
        Lanes lanes = new Lanes(text, plan.divide(cut, count), symbols, phrases, scratch);
        for (int turn = 0; lanes.parsed() < length; turn ^= 1) {
            PhraseBatch batch = batches[turn];
            lanes.cut(batch);
            finish(sorting);
            // No sort is running here, so the parse can be abandoned.
            plan.check(cut, lanes.parsed(), lanes.phrases(), lanes.trieBytes());
            sorting.add(() -> forwardSorter.sort(batch, false, forwards));
            sorting.add(() -> backwardSorter.sort(batch, true, backwards));
            progress.update("parsing", lanes.parsed(), length);
        }
        finish(sorting);
        PhraseStarts starts = lanes.starts();
        forwards.number(starts);
        backwards.number(starts);
        return new Result(starts, lanes.longestPhrase());
    }

    private static void finish(Workers.TaskQueue<PhraseBatch> sorting) throws IOException {
        while (!sorting.isEmpty()) {
            sorting.take();
        }
    }
}
