package org.lzseq.build;

import static org.lzseq.index.layout.PhraseTrie.SYMBOL_BITS;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import org.lzseq.disk.BinaryWriter;
import org.lzseq.disk.Scratch;
import org.lzseq.disk.Spill;
import org.lzseq.index.layout.Parse;
import org.lzseq.index.layout.PhraseStarts;
import org.lzseq.sequence.Symbols;
import org.lzseq.work.Progress;
import org.lzseq.work.Workers;

/**
 * Parses a part and merges its phrases both ways. Sorted forwards they are the trie in preorder, and sorted backwards
 * the reverse trie, so no second trie is grown and the first is gone before the merge.
 */
final class SortedParse implements Parse {
    private static final int SLICES = 64;
    private static final int LEAST_SLICE = 1 << 12;
    private static final int PHRASES_A_MERGE = 1 << 21;

    private final Scratch scratch;
    private final long textLength;
    private final int symbols;
    private final int maxDepth;
    private final PhraseKeys keys;
    private final PhraseRuns backwards;
    private final PhraseStarts starts;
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

        entries = scratch.newSpill();
        idsByNode = scratch.newSpill();
        idsByRank = scratch.newSpill();
        backwards = new PhraseRuns(scratch.newSpill());
        try (PhraseRuns forwards = new PhraseRuns(scratch.newSpill())) {
            Parser.Result parsed =
                    new Parser(text, plan, cut, scratch).parse(keys, forwards, backwards, options, workers, progress);
            maxDepth = parsed.longestPhrase();
            starts = parsed.starts();
            mergeBoth(forwards, options.threads, workers, progress);
        }
    }

    /** Merges slices of both orders on several threads, each straight to its place. */
    private void mergeBoth(PhraseRuns forwards, int threads, Workers workers, Progress progress) throws IOException {
        for (Spill column : List.of(entries, idsByNode, idsByRank)) {
            column.writeInt(0);
            column.skip(Integer.BYTES * starts.size());
        }
        int least = (int) Math.max(LEAST_SLICE, starts.size() / SLICES);
        Queue<Workers.Task<PhraseRuns.Slice>> waiting = new ArrayDeque<>();
        forwards.slices(least).forEach(slice -> waiting.add(() -> mergeForwards(forwards, slice)));
        backwards.slices(least).forEach(slice -> waiting.add(() -> mergeBackwards(slice)));
        Workers.TaskQueue<PhraseRuns.Slice> merging = workers.newQueue();
        // Each merge has buffers, which take the place of the parse trie.
        long most = Math.min(4L * threads, 2 + starts.size() / PHRASES_A_MERGE);
        for (long done = 0, running = 0; !waiting.isEmpty() || running > 0; running--) {
            for (; running < most && !waiting.isEmpty(); running++) {
                merging.add(waiting.remove());
            }
            done += merging.take().size();
            progress.update("sorting", done, 2 * starts.size());
        }
    }

    private static BinaryWriter writer(Spill column, PhraseRuns.Slice slice) {
        return column.writerAt(Integer.BYTES * (slice.before() + 1L));
    }

    private PhraseRuns.Slice mergeForwards(PhraseRuns forwards, PhraseRuns.Slice slice) throws IOException {
        BinaryWriter ownEntries = writer(entries, slice);
        BinaryWriter ids = writer(idsByNode, slice);
        forwards.merge(slice, (key, words, id, endsRecord) -> {
            int length = keys.length(key, words);
            ownEntries.writeInt(
                    endsRecord
                            ? (length + 1) << SYMBOL_BITS | Symbols.END
                            : length << SYMBOL_BITS | keys.lastSymbol(key[words - 1]));
            ids.writeInt(id);
        });
        ownEntries.flush();
        ids.flush();
        return slice;
    }

    private PhraseRuns.Slice mergeBackwards(PhraseRuns.Slice slice) throws IOException {
        BinaryWriter ids = writer(idsByRank, slice);
        backwards.merge(slice, (key, words, id, endsRecord) -> ids.writeInt(id));
        ids.flush();
        return slice;
    }

    @Override
    public Spill branchesByRank() throws IOException {
        Spill branches = scratch.newSpill();
        branches.writeInt(0);
        keyBefore = new long[1];
        backwards.merge(backwards.slices(Integer.MAX_VALUE).get(0), (key, words, id, endsRecord) -> {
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
    public PhraseStarts starts() {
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
