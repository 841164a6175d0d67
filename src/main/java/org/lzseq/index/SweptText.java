package org.lzseq.index;

import java.io.IOException;
import java.util.Arrays;
import org.lzseq.cost.Costs;
import org.lzseq.index.layout.PhraseTrie;
import org.lzseq.primitive.IntList;
import org.lzseq.sequence.Symbols;
import org.lzseq.work.Workers;

/**
 * A window on the text, fully decoded, for work that reads all of the text in order. To fill it, a sweep reads the trie
 * from end to end and copies out each phrase that falls inside, which misses the cache far less than following the
 * phrases in text order.
 *
 * <p>It takes a byte a symbol: at most 256 MiB or a fifth of the heap, plus a margin. A longer text takes several
 * moves. One thread moves the window; any may read it in between.
 */
public final class SweptText {
    private static final int LARGEST = 1 << 28;
    private static final int SMALLEST_TEXT = 1 << 12;
    private static final int NODES_A_TASK = 1 << 18;
    private static final int NODES_A_BATCH = 1 << 9;

    private final Corpus corpus;
    private final Workers workers;
    private final int size;
    private byte[] symbols = new byte[0];
    private long start;
    private long end;

    /** A window holds {@code margin} symbols more than its share of the text, for reads that reach past that. */
    public SweptText(Corpus corpus, Workers workers, int margin) {
        this(corpus, workers, margin, Math.min(LARGEST, Runtime.getRuntime().maxMemory() / 5));
    }

    /** Cuts the text into equal shares of about {@code room} symbols at most. Tests give little, to force moves. */
    SweptText(Corpus corpus, Workers workers, int margin, long room) {
        this.corpus = corpus;
        this.workers = workers;
        long share = corpus.length() / ((corpus.length() + room - 1) / room) + 1;
        double swept = 0;
        double followed = 0;
        for (Part part : corpus.parts()) {
            swept += part.phrases()
                    * (Costs.SWEEP_COPY + part.layout().costs().start() * Math.ceil((double) part.length() / share));
            followed += part.phrases() * part.layout().costs().phrase();
        }
        boolean packed = corpus.unparsedLength() > 0 || corpus.parts().stream().anyMatch(part -> part.text() != null);
        size = !packed && swept < followed && corpus.length() >= SMALLEST_TEXT && margin <= room
                ? (int) share + margin
                : 0;
    }

    /** Tells whether a stretch calls for a move. It never does where sweeping would not pay, as beside packed text. */
    public boolean lacks(long from, long to) {
        return size > 0 && !holds(from, to);
    }

    boolean holds(long from, long to) {
        return from >= start && to <= end;
    }

    void copy(long from, long to, byte[] into, int at) {
        System.arraycopy(symbols, (int) (from - start), into, at, (int) (to - from));
    }

    /** Decodes from a position on. No thread may be reading. */
    public void moveTo(long from) throws IOException {
        symbols = symbols.length == size ? symbols : new byte[size];
        start = from;
        end = from + size;
        Arrays.fill(symbols, 0, (int) Math.max(0, -from), (byte) Symbols.END);
        Arrays.fill(symbols, (int) Math.min(size, corpus.length() - from), size, (byte) Symbols.END);
        Workers.TaskQueue<Integer> tasks = workers.newQueue();
        for (int number = 0; number < corpus.parts().size(); number++) {
            Part part = corpus.parts().get(number);
            for (int first = 0;
                    part.start() < end && part.end() > start && first <= part.phrases();
                    first += NODES_A_TASK) {
                int partNumber = number;
                int firstNode = first;
                tasks.add(() -> sweep(partNumber, firstNode));
            }
        }
        while (!tasks.isEmpty()) {
            tasks.take();
        }
    }

    private int sweep(int partNumber, int firstNode) {
        CorpusReader reader = corpus.borrow();
        PartReader part = reader.part(partNumber);
        PhraseTrie trie = part.layout().trie();
        byte[] path = new byte[trie.slack()];
        int[] entries = new int[NODES_A_BATCH];
        long[] starts = new long[NODES_A_BATCH];
        IntList nodes = new IntList();
        trie.decode(firstNode, path, 0);
        int endNode = Math.min(trie.size(), firstNode + NODES_A_TASK);
        for (int first = firstNode; first < endNode; first += NODES_A_BATCH) {
            int skipped = first == 0 ? 1 : 0;
            nodes.fillWithRange(first + skipped, Math.min(endNode, first + NODES_A_BATCH));
            trie.entries(first, nodes.size() + skipped, entries);
            part.layout().starts(nodes, starts);
            copyOut(entries, skipped, starts, nodes.size(), part.part().start() - start, path);
        }
        corpus.giveBack(reader);
        return endNode;
    }

    /** In preorder a node's phrase is its parent's plus one symbol, so one write keeps {@code path} up to date. */
    private void copyOut(int[] entries, int skipped, long[] starts, int count, long shift, byte[] path) {
        for (int i = 0; i < count; i++) {
            int depth = entries[skipped + i] >>> PhraseTrie.SYMBOL_BITS;
            path[depth - 1] = (byte) (entries[skipped + i] & PhraseTrie.SYMBOL_MASK);
            long at = starts[i] + shift;
            // One unsigned comparison tests at + depth > 0 && at < size: the phrase overlaps the window.
            if (Long.compareUnsigned(at + depth - 1, (long) size + depth - 1) < 0) {
                int from = (int) Math.max(0, -at);
                System.arraycopy(path, from, symbols, (int) at + from, (int) Math.min(depth, size - at) - from);
            }
        }
    }
}
