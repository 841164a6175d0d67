package org.lzseq.index.layout;

import static org.lzseq.index.layout.PhraseTrie.SYMBOL_MASK;

import java.io.IOException;
import java.util.BitSet;
import org.lzseq.disk.LongColumn;
import org.lzseq.disk.SpillReader;
import org.lzseq.failure.Failures;
import org.lzseq.primitive.IntList;
import org.lzseq.sequence.Symbols;
import org.lzseq.store.IndexFileWriter;
import org.lzseq.store.Sections;
import org.lzseq.succinct.BitVector;
import org.lzseq.succinct.Mapping;
import org.lzseq.succinct.PackedArray;

/**
 * Maps ranks to nodes, storing the answer for about one phrase in t, and a mark of 1.2 bits for each. A phrase is
 * sampled when it and the unsampled phrases that hang below it number t or more. Any other climbs fewer than t parents
 * in the {@link Xbw} to a sample, and the same symbols lead back down the trie.
 */
final class SampledNodes implements Mapping {
    private final BitVector sampled;
    private final PackedArray nodes;
    private final Xbw links;
    private final PhraseTrie trie;
    private final IntList climbed = new IntList();
    private final IntList pathEnds = new IntList();

    SampledNodes(Sections sections, String name, Xbw links, PhraseTrie trie) {
        this.sampled = new BitVector(sections, name + ".marks");
        this.nodes = new PackedArray(sections, name);
        this.links = links;
        this.trie = trie;
    }

    static void write(IndexFileWriter file, String name, PhraseTables phrases, boolean sampleEnds) throws IOException {
        BitSet chosen = new BitSet(phrases.count());
        chosen.set(0);
        phrases.foldSubtrees((node, entry, weight) -> {
            boolean isEnd = (entry & SYMBOL_MASK) == Symbols.END;
            if (isEnd ? sampleEnds : weight >= phrases.sample()) {
                chosen.set(node);
            }
            return isEnd || chosen.get(node) ? 0 : weight;
        });
        try (LongColumn nodes = new LongColumn(file.scratch())) {
            SpillReader in = phrases.nodesByRank().read();
            BitVector.Writer marks = new BitVector.Writer(file);
            for (int rank = 0; rank < phrases.count(); rank++) {
                int node = in.readInt();
                if (chosen.get(node)) {
                    marks.set(rank);
                    nodes.add(node);
                }
            }
            marks.finish(name + ".marks", phrases.count());
            PackedArray.write(file, name, nodes);
        }
    }

    /** Climbs from every rank first, so that the samples and their blocks of the trie can be fetched together. */
    @Override
    public void apply(IntList values) {
        int[] value = values.array();
        int[] ends = pathEnds.resize(values.size());
        climbed.clear();
        for (int i = 0; i < values.size(); i++) {
            int at = value[i];
            for (int steps = 0; !sampled.get(at); steps++) {
                if (steps == trie.slack()) {
                    throw Failures.damaged("the links do not lead to a sample");
                }
                int symbol = links.symbol(at);
                climbed.add(symbol);
                at = links.parent(at, symbol);
            }
            ends[i] = climbed.size();
            value[i] = (int) sampled.rank(at);
        }
        nodes.apply(values);
        trie.warm(values, 0, values.size());
        for (int i = 0; i < values.size(); i++) {
            for (int step = ends[i] - 1; step >= (i == 0 ? 0 : ends[i - 1]); step--) {
                value[i] = trie.child(value[i], climbed.get(step));
            }
        }
    }
}
