package org.lzseq.index.layout;

import static org.lzseq.index.layout.PhraseTrie.SYMBOL_BITS;
import static org.lzseq.index.layout.PhraseTrie.SYMBOL_MASK;

import java.io.IOException;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;
import org.lzseq.disk.Scratch;
import org.lzseq.disk.Spill;
import org.lzseq.disk.SpillReader;
import org.lzseq.primitive.LongCursor;
import org.lzseq.sequence.Symbols;
import org.lzseq.store.IndexFileWriter;
import org.lzseq.succinct.PackedArray;
import org.lzseq.succinct.SampledInverse;
import org.lzseq.work.Workers;

/**
 * Derives the arrays that layouts store from a {@link Parse}, with one array of n ints in memory. Each is made by
 * scattering one spill into that array and gathering from it in the order of another.
 */
public final class PhraseTables {

    /** Sees a node after its descendants. Its weight is 1 plus what the calls for its children returned. */
    @FunctionalInterface
    interface SubtreeFold {
        int leave(int node, int entry, int weight);
    }

    private final Parse parse;
    private final Scratch scratch;
    private final Workers workers;
    private final PhraseBlocks blocks;
    private final int sample;
    private final int positionBits;
    private final int[] table;
    private @Nullable Spill inverted;
    private @Nullable Spill nodesByRank;
    private @Nullable Spill nextByRank;

    /** The table holds the low {@code positionBits} bits of a position, at most 31. */
    public PhraseTables(Parse parse, Scratch scratch, Workers workers, int sample, int positionBits) {
        this.workers = workers;

        this.parse = parse;
        this.scratch = scratch;
        this.sample = sample;
        this.positionBits = positionBits;
        this.table = new int[(int) parse.starts().size() + 1];
        this.blocks = new PhraseBlocks(table.length, workers);
    }

    /** Returns the number of phrases, the root included. */
    public int count() {
        return table.length;
    }

    long textLength() {
        return parse.textLength();
    }

    int symbols() {
        return parse.symbols();
    }

    int maxDepth() {
        return parse.maxDepth();
    }

    int sample() {
        return sample;
    }

    PhraseStarts starts() {
        return parse.starts();
    }

    Spill entries() {
        return parse.entries();
    }

    Spill idsByNode() {
        return parse.idsByNode();
    }

    Spill idsByRank() {
        return parse.idsByRank();
    }

    Spill branchesByRank() throws IOException {
        return parse.branchesByRank();
    }

    public Spill nodesByRank() throws IOException {
        if (nodesByRank == null) {
            invert(idsByNode());
            nodesByRank = gather(idsByRank(), 0);
        }
        return nodesByRank;
    }

    public Spill nextByRank() throws IOException {
        if (nextByRank == null) {
            invert(idsByNode());
            nextByRank = gather(idsByRank(), 1);
        }
        return nextByRank;
    }

    /** Makes the node of the phrase at every {@code step}-th position, and at the last. */
    Spill nodesAtEvery(int step) throws IOException {
        invert(idsByNode());
        Spill nodes = scratch.newSpill();
        LongCursor starts = starts().read();
        long position = starts.next();
        for (int id = 1; id < count(); id++) {
            for (long end = id + 1 < count() ? starts.next() : textLength() + step; position < end; position += step) {
                nodes.writeInt(table[id]);
            }
        }
        return nodes;
    }

    /** Writes, for each node, a function of the rank and the length of the phrase before it. */
    void writePreviousByNode(IndexFileWriter file, String name, int max, IntBinaryOperator ofRankAndLength)
            throws IOException {
        invert(idsByRank());
        int[] byId = overwrite();
        starts().forEach(workers, (id, start, length) -> byId[id] = ofRankAndLength.applyAsInt(byId[id], length));
        blocks.write(file, name, max, idsByNode(), block -> widen(lookUp(block, -1)));
    }

    /** Makes the rank of the parent of each rank. */
    Spill parentsByRank() throws IOException {
        Spill nodes = nodesByRank();
        invert(nodes);
        int[] byNode = overwrite();
        // In preorder, a node's parent is the latest node one level up. The root's is the root.
        int[] path = new int[maxDepth() + 2];
        blocks.run(entries(), block -> {}, block -> {
            for (int i = 0; i < block.count; i++) {
                int depth = block.ints[i] >>> SYMBOL_BITS;
                path[depth + 1] = byNode[block.first + i];
                byNode[block.first + i] = path[depth];
            }
        });
        return gather(nodes, 0);
    }

    /** Returns how many phrases end in each symbol, with the root among those of {@code $}. */
    int[] lastSymbols() throws IOException {
        int[] counts = new int[Symbols.COUNT];
        blocks.run(
                entries(),
                block -> {
                    Arrays.fill(block.counts, 0);
                    for (int i = 0; i < block.count; i++) {
                        block.counts[block.ints[i] & SYMBOL_MASK]++;
                    }
                },
                block -> Arrays.setAll(counts, symbol -> counts[symbol] + block.counts[symbol]));
        return counts;
    }

    public Spill subtreeSizesByRank() throws IOException {
        Spill nodes = nodesByRank();
        int[] sizes = overwrite();
        foldSubtrees((node, entry, weight) -> sizes[node] = weight);
        return gather(nodes, 0);
    }

    /** Returns the record of each node, counted from the parse's first. The array lasts until the next derivation. */
    public int[] recordsByNode() throws IOException {
        int[] records = overwrite();
        Arrays.fill(records, 0);
        SpillReader entries = entries().read();
        for (SpillReader ids = idsByNode().read(); ids.hasNext(); ) {
            int id = ids.readInt();
            if ((entries.readInt() & SYMBOL_MASK) == Symbols.END && id > 0 && id + 1 < count()) {
                records[id + 1] = 1;
            }
        }
        for (int id = 1; id < count(); id++) {
            records[id] += records[id - 1];
        }
        try (Spill byNode = gather(idsByNode(), 0)) {
            byNode.read().readInts(records);
        }
        return records;
    }

    void write(IndexFileWriter file, String name, Spill numbers) throws IOException {
        blocks.write(file, name, count() - 1, numbers, PhraseTables::widen);
    }

    /** As a {@link #write} of {@link #nextByRank}, without keeping that. */
    void writeNextByRank(IndexFileWriter file, String name) throws IOException {
        invert(idsByNode());
        blocks.write(file, name, count() - 1, idsByRank(), block -> widen(lookUp(block, 1)));
    }

    void writeInverse(IndexFileWriter file, String name, Spill permutation) throws IOException {
        invert(permutation);
        PackedArray.write(file, name, table, count() - 1);
    }

    void writeSampledInverse(IndexFileWriter file, String name, Spill permutation) throws IOException {
        permutation.read().readInts(overwrite());
        SampledInverse.write(file, name, table, sample);
    }

    /**
     * Writes the text position of each node. A position may not fit in the table's ints, so that holds only the low
     * bits. Starts ascend with ids, so the high bits follow from the few ids at which they change.
     */
    void writeStartsByNode(IndexFileWriter file, String name) throws IOException {
        int[] lowBits = overwrite();
        lowBits[0] = 0;
        // For each multiple of the table's range: the first id that starts there or later.
        int[] steps = new int[(int) (textLength() >>> positionBits)];
        starts().forEach(workers, (id, start, length) -> {
            lowBits[id] = (int) (start & ((1L << positionBits) - 1));
            for (long high = start >>> positionBits; high < (start + length) >>> positionBits; high++) {
                steps[(int) high] = id + 1;
            }
        });
        blocks.write(file, name, textLength() - 1, idsByNode(), block -> toStarts(block, steps));
    }

    private void toStarts(PhraseBlocks.Block block, int[] steps) {
        for (int i = 0; i < block.count; i++) {
            block.longs[i] = table[block.ints[i]];
        }
        for (int step : steps) {
            for (int i = 0; i < block.count; i++) {
                block.longs[i] += (long) (~(block.ints[i] - step) >>> 31) << positionBits;
            }
        }
    }

    /** Visits the nodes in postorder, keeping the path from the root on a stack. */
    void foldSubtrees(SubtreeFold fold) throws IOException {
        int[] nodes = new int[maxDepth() + 1];
        int[] entries = new int[nodes.length];
        int[] weights = new int[nodes.length + 1];
        int open = 0;
        SpillReader in = entries().read();
        for (int node = 0; node <= count(); node++) {
            int entry = node < count() ? in.readInt() : 0;
            for (; open > entry >>> SYMBOL_BITS; open--) {
                weights[open - 1] += fold.leave(nodes[open - 1], entries[open - 1], weights[open]);
            }
            nodes[open] = node;
            entries[open++] = entry;
            weights[open] = 1;
        }
    }

    private int[] overwrite() {
        inverted = null;
        return table;
    }

    /** Makes the table the inverse of a permutation, unless it is that already. */
    private void invert(Spill permutation) throws IOException {
        if (inverted != permutation) {
            blocks.run(permutation, this::scatter, block -> {});
            inverted = permutation;
        }
    }

    private Spill gather(Spill indexes, int shift) throws IOException {
        Spill out = scratch.newSpill();
        blocks.run(indexes, block -> lookUp(block, shift), block -> out.writeInts(block.ints, block.count));
        return out;
    }

    /** Replaces each int with the table's entry at that plus a shift; past either end of the table lies the root. */
    private PhraseBlocks.Block lookUp(PhraseBlocks.Block block, int shift) {
        int[] values = block.ints;
        for (int i = 0, count = block.count; i < count; i++) {
            int index = values[i] + shift;
            values[i] = index >= 0 && index < table.length ? table[index] : 0;
        }
        return block;
    }

    private static void widen(PhraseBlocks.Block block) {
        for (int i = 0; i < block.count; i++) {
            block.longs[i] = block.ints[i];
        }
    }

    private void scatter(PhraseBlocks.Block block) {
        int[] indexes = block.ints;
        for (int i = 0, count = block.count, first = block.first; i < count; i++) {
            table[indexes[i]] = first + i;
        }
    }
}
