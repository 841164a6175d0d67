package org.lzseq.index.layout;

import static org.lzseq.index.layout.PhraseTrie.SYMBOL_BITS;
import static org.lzseq.index.layout.PhraseTrie.SYMBOL_MASK;

import java.io.IOException;
import org.lzseq.disk.LongColumn;
import org.lzseq.disk.Spill;
import org.lzseq.disk.SpillReader;
import org.lzseq.primitive.IntList;
import org.lzseq.store.IndexFileWriter;
import org.lzseq.store.Sections;
import org.lzseq.succinct.Mapping;
import org.lzseq.succinct.MinTree;
import org.lzseq.succinct.PackedArray;

/**
 * The Patricia trie of the reversed phrases, in preorder. For each rank, {@code revtrie.depths} has the depth at which
 * it branches from the rank before, and {@code revtrie.symbols} the symbol it takes there. A search descends blindly
 * and then checks one phrase. Below depth 63 the trie is cut off, and the phrases themselves are bisected.
 *
 * <p>It finds the phrases that end with a string, in at most about 11.4 bits a phrase. The reverse trie is from
 * Navarro, "The LZ-index: A Text Index Based on the Ziv-Lempel Trie".
 */
final class ReverseTrie implements ReverseOrder {
    private static final int DEEPEST = 63;

    private final PhraseTrie trie;
    private final Mapping nodes;
    private final Mapping ranksOfNodes;
    private final IntList children = new IntList();
    private final MinTree depths;
    private final PackedArray symbols;
    private final byte[] wanted;
    private final byte[] phrase;

    ReverseTrie(Sections sections, PhraseTrie trie, Mapping nodes, Mapping ranksOfNodes) {
        this.trie = trie;
        this.nodes = nodes;
        this.ranksOfNodes = ranksOfNodes;
        this.depths = new MinTree(sections, "revtrie.depths");
        this.symbols = new PackedArray(sections, "revtrie.symbols");
        this.wanted = new byte[trie.slack()];
        this.phrase = new byte[trie.slack()];
    }

    static void write(IndexFileWriter file, PhraseTables phrases) throws IOException {
        try (Spill branches = phrases.branchesByRank();
                LongColumn depths = new LongColumn(file.scratch())) {
            PackedArray.Writer symbols = new PackedArray.Writer(file, SYMBOL_MASK);
            for (SpillReader in = branches.read(); in.hasNext(); ) {
                int branch = in.readInt();
                symbols.add(branch & SYMBOL_MASK);
                depths.add(Math.min(branch >>> SYMBOL_BITS, DEEPEST));
            }
            symbols.finish("revtrie.symbols");
            MinTree.write(file, "revtrie.depths", depths);
        }
    }

    @Override
    public long extend(int from, int to, int length, int symbol) {
        int end = decode(from, wanted);
        wanted[end++] = (byte) symbol;
        int low = 0;
        int high = (int) depths.size();
        for (int depth = 0; depth <= length && depth < DEEPEST && high - low > 1; depth++) {
            for (int branch = low; ; low = branch) {
                branch = (int) depths.nextAtMost(branch + 1L, depth);
                if (branch >= high || symbols.get(branch) > wanted[end - 1 - depth]) {
                    high = Math.min(high, branch);
                    break;
                }
            }
        }
        if (length >= DEEPEST) {
            low = firstAbove(low, high, end, length + 1, -1);
            return ReverseOrder.range(low, firstAbove(low, high, end, length + 1, 0));
        }
        return ReverseOrder.range(low, compare(low, end, length + 1) == 0 ? high : low);
    }

    private int firstAbove(int from, int to, int end, int length, int order) {
        int low = from;
        for (int high = to; low < high; ) {
            int middle = (low + high) >>> 1;
            if (compare(middle, end, length) <= order) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Compares, backwards, the end of a phrase with the end of the wanted string. */
    private int compare(int rank, int end, int length) {
        int depth = decode(rank, phrase);
        for (int back = 1; back <= length; back++) {
            int order = back > depth ? -1 : Integer.compare(phrase[depth - back], wanted[end - back]);
            if (order != 0) {
                return order;
            }
        }
        return 0;
    }

    @Override
    public void toChildren(IntList ranks, IntList labels) {
        nodes.apply(ranks);
        trie.warm(ranks, 0, ranks.size());
        children.clear();
        for (int i = 0; i < ranks.size(); i++) {
            ranks.array()[i] = trie.child(ranks.get(i), labels.get(i));
            if (ranks.get(i) >= 0) {
                children.add(ranks.get(i));
            }
        }
        ranksOfNodes.apply(children);
        for (int i = ranks.size() - 1; i >= 0; i--) {
            ranks.array()[i] = ranks.get(i) < 0 ? -1 : children.removeLast();
        }
    }

    private int decode(int rank, byte[] out) {
        nodes.applyToRange(rank, rank + 1, children);
        return trie.decode(children.get(0), out, 0);
    }
}
