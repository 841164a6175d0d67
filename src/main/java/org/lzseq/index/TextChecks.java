package org.lzseq.index;

import java.io.IOException;
import org.lzseq.cost.Costs;
import org.lzseq.index.layout.Layout;
import org.lzseq.primitive.IntList;
import org.lzseq.sequence.PackedText;
import org.lzseq.store.Bytes;

/** Decides each of the {@link Crossings} in one read of the packed text, however many phrases it spans. */
final class TextChecks implements Crossings {
    /** Text is compared in pieces, so that a long pattern that fails early costs little. */
    private static final int PIECE = 64;

    private final Layout layout;
    private final PackedText text;
    private final long partStart;
    private final IntList nodes = new IntList();
    private final IntList splits = new IntList();

    /** The candidates whose first node is still to be looked up: their places in the lists, and their ranks. */
    private final IntList waiting = new IntList();

    private final IntList ranks = new IntList();
    private final byte[] piece = new byte[PIECE];
    private long[] starts = new long[0];

    /** The part starts at a position of the text. */
    TextChecks(Layout layout, PackedText text, long partStart) {
        this.layout = layout;
        this.text = text;
        this.partStart = partStart;
    }

    @Override
    public void clear() {
        nodes.clear();
        splits.clear();
        waiting.clear();
        ranks.clear();
    }

    @Override
    public int size() {
        return nodes.size();
    }

    @Override
    public void add(int firstNode, int rank, long details) {
        if (firstNode == NOT_YET) {
            waiting.add(nodes.size());
            ranks.add(rank);
        }
        nodes.add(firstNode);
        splits.add(States.split(details));
    }

    @Override
    public boolean advance(SymbolPattern pattern, Budget budget, Occurrences out) throws IOException {
        findStarts();
        boolean goOn = true;
        for (int i = 0; goOn && i < nodes.size(); i++) {
            int mismatches = compare(pattern, starts[i], budget);
            if (mismatches >= 0) {
                int node = nodes.get(i);
                int rest = pattern.length() - splits.get(i);
                boolean two =
                        rest < layout.trie().slack() && rest <= layout.trie().depth(node);
                goOn = out.phrases(
                        two ? Occurrences.Span.TWO_PHRASES : Occurrences.Span.MORE_PHRASES,
                        node,
                        node + 1,
                        -splits.get(i),
                        mismatches);
            }
            goOn &= !budget.isSpent();
        }
        clear();
        return goOn;
    }

    /** Works in passes, so that the cache misses of all candidates overlap. */
    private void findStarts() {
        layout.next().apply(ranks);
        for (int i = 0; i < waiting.size(); i++) {
            nodes.array()[waiting.get(i)] = ranks.get(i);
        }
        if (starts.length < nodes.size()) {
            starts = new long[2 * nodes.size()];
        }
        layout.starts(nodes, starts);
        long sum = 0;
        for (int i = 0; i < nodes.size(); i++) {
            starts[i] += partStart - splits.get(i);
            sum += text.touch(Math.max(0, starts[i]));
        }
        Bytes.keep(sum);
    }

    private int compare(SymbolPattern pattern, long start, Budget budget) {
        int mismatches = start < 0 || start + pattern.length() > text.length() ? -1 : 0;
        for (int done = 0; done < pattern.length() && mismatches >= 0; done += PIECE) {
            int count = Math.min(PIECE, pattern.length() - done);
            text.copy(start + done, count, piece, 0);
            mismatches = pattern.compare(done, piece, 0, count, mismatches);
            budget.spend(Costs.TEXT_READ);
        }
        return mismatches;
    }
}
