package org.lzseq.build;

import static org.lzseq.index.layout.PhraseTrie.SYMBOL_BITS;

import java.io.IOException;
import org.lzseq.disk.LongColumn;
import org.lzseq.disk.Scratch;
import org.lzseq.disk.Spill;
import org.lzseq.index.layout.Parse;
import org.lzseq.sequence.Symbols;
import org.lzseq.work.Progress;
import org.lzseq.work.Workers;

/**
 * Parses a part and merges its phrases both ways. Sorted forwards they are the trie in preorder, and sorted backwards
 * the reverse trie, so no second trie is grown and the first is gone before the merge.
 */
final class SortedParse implements Parse {
    private final Scratch scratch;
    private final long textLength;
    private final int symbols;
    private final int maxDepth;
    private final PhraseKeys keys;
    private final PhraseRuns backwards;
    private final LongColumn starts;
    private final Spill entries;
    private final Spill idsByNode;
    private final Spill idsByRank;
    private long[] keyBefore = new long[1];

    SortedParse(
            Text text,
            MemoryPlan plan,
            MemoryPlan.Cut cut,
            BuildOptions options,
            Scratch scratch,
            Workers workers,
            Progress progress)
            throws IOException {
        this.scratch = scratch;
        textLength = cut.end() - cut.start();
        symbols = text.symbols();
        keys = new PhraseKeys(symbols);
        starts = new LongColumn(scratch);
        entries = scratch.newSpill();
        idsByNode = scratch.newSpill();
        idsByRank = scratch.newSpill();
        backwards = new PhraseRuns(scratch.newSpill());
        try (PhraseRuns forwards = new PhraseRuns(scratch.newSpill())) {
            maxDepth = new Parser(text, plan, cut, starts, scratch)
                    .parse(keys, forwards, backwards, options, workers, progress);
            Workers.TaskQueue<Spill> merging = workers.newQueue();
            merging.add(this::mergeBackwards);
            mergeForwards(forwards, progress);
            merging.take();
        }
    }

    private void mergeForwards(PhraseRuns forwards, Progress progress) throws IOException {
        entries.writeInt(0);
        idsByNode.writeInt(0);
        forwards.merge((key, words, id, endsRecord) -> {
            int length = keys.length(key, words);
            entries.writeInt(
                    endsRecord
                            ? (length + 1) << SYMBOL_BITS | Symbols.END
                            : length << SYMBOL_BITS | keys.symbol(key, length - 1));
            idsByNode.writeInt(id);
            if (entries.position() % (1 << 20) == 0) {
                progress.update("sorting", entries.position() / Integer.BYTES, starts.size());
            }
        });
    }

    private Spill mergeBackwards() throws IOException {
        idsByRank.writeInt(0);
        backwards.merge((key, words, id, endsRecord) -> idsByRank.writeInt(id));
        return idsByRank;
    }

    @Override
    public Spill branchesByRank() throws IOException {
        Spill branches = scratch.newSpill();
        branches.writeInt(0);
        keyBefore = new long[1];
        backwards.merge((key, words, id, endsRecord) -> {
            int shared = keys.sharedLength(keyBefore, key);
            // The phrases that end in $ share the root's empty key, and hang below it as one branch.
            branches.writeInt(endsRecord ? 1 << SYMBOL_BITS : shared << SYMBOL_BITS | keys.symbol(key, shared));
            keyBefore = keyBefore.length < words ? new long[words] : keyBefore;
            System.arraycopy(key, 0, keyBefore, 0, words);
        });
        return branches;
    }

    @Override
    public long textLength() {
        return textLength;
    }

    @Override
    public int symbols() {
        return symbols;
    }

    @Override
    public int maxDepth() {
        return maxDepth;
    }

    @Override
    public LongColumn starts() {
        return starts;
    }

    @Override
    public Spill entries() {
        return entries;
    }

    @Override
    public Spill idsByNode() {
        return idsByNode;
    }

    @Override
    public Spill idsByRank() {
        return idsByRank;
    }
}
