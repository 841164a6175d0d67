package org.lzseq.index.layout;

import static org.lzseq.index.layout.PhraseTrie.SYMBOL_BITS;
import static org.lzseq.index.layout.PhraseTrie.SYMBOL_MASK;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;
import org.lzseq.disk.LongColumn;
import org.lzseq.disk.Scratch;
import org.lzseq.disk.Spill;
import org.lzseq.disk.SpillReader;
import org.lzseq.primitive.IntList;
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
    private static final int BLOCK = 1 << 14;

    /** Sees a node after its descendants. Its weight is 1 plus what the calls for its children returned. */
    @FunctionalInterface
    interface SubtreeFold {
        int leave(int node, int entry, int weight);
    }

    private final Parse parse;
    private final Scratch scratch;
    private final Workers workers;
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

    LongColumn starts() {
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

    Spill previousByNode() throws IOException {
        invert(idsByRank());
        return gather(idsByNode(), -1);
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

    /** Makes, for each node, a function of the rank and the length of the phrase before it. */
    Spill previousByNode(IntBinaryOperator ofRankAndLength) throws IOException {
        invert(idsByRank());
        int[] byId = overwrite();
        LongCursor starts = starts().read();
        long start = starts.next();
        for (int id = 1; id < count(); id++) {
            long end = id + 1 < count() ? starts.next() : textLength();
            byId[id] = ofRankAndLength.applyAsInt(byId[id], (int) (end - start));
            start = end;
        }
        return gather(idsByNode(), -1);
    }

    /** Makes, for each rank, the set of symbols by which it has a child. */
    Spill childSymbolsByRank() throws IOException {
        Spill nodes = nodesByRank();
        int[] sets = new int[maxDepth() + 2];
        int[] byNode = overwrite();
        foldSubtrees((node, entry, weight) -> {
            int depth = entry >>> SYMBOL_BITS;
            byNode[node] = sets[depth + 1];
            sets[depth + 1] = 0;
            sets[depth] |= 1 << (entry & SYMBOL_MASK);
            return 0;
        });
        return gather(nodes, 0);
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
        PackedArray.write(file, name, numbers, count() - 1);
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
        IntList steps = new IntList();
        LongCursor starts = starts().read();
        lowBits[0] = 0;
        for (int id = 1; id < count(); id++) {
            long start = starts.next();
            lowBits[id] = (int) (start & ((1L << positionBits) - 1));
            while (steps.size() < start >>> positionBits) {
                steps.add(id);
            }
        }
        PackedArray.Writer out = new PackedArray.Writer(file, textLength() - 1);
        int[] ids = new int[BLOCK];
        int[] lows = new int[BLOCK];
        for (SpillReader in = idsByNode().read(); in.hasNext(); ) {
            int count = in.readInts(ids);
            lookUp(ids, count, 0, lows);
            for (int i = 0; i < count; i++) {
                long high = 0;
                while (high < steps.size() && steps.get((int) high) <= ids[i]) {
                    high++;
                }
                out.add(high << positionBits | lows[i]);
            }
        }
        out.finish(name);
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
            inBlocks(permutation, this::scatter, (block, count, first) -> {});
            inverted = permutation;
        }
    }

    /** Takes some values of a spill, and the index of the first. */
    @FunctionalInterface
    private interface BlockAction {
        void take(int[] block, int count, int first) throws IOException;
    }

    /** Reads a spill, with an int for each phrase, in blocks. Each goes to any thread, and then in order to this one. */
    private void inBlocks(Spill values, BlockAction anywhere, BlockAction inOrder) throws IOException {
        Workers.TaskQueue<int[]> tasks = workers.newQueue();
        Deque<int[]> idle = new ArrayDeque<>();
        int size = (int) (values.position() / Integer.BYTES);
        for (int started = 0, done = 0; done < size; done += BLOCK) {
            for (; started < size && !tasks.isFull(); started += BLOCK) {
                int first = started;
                int[] block = idle.isEmpty() ? new int[Math.min(BLOCK, size)] : idle.pop();
                int count = Math.min(BLOCK, size - first);
                tasks.add(() -> {
                    values.read((long) Integer.BYTES * first, (long) Integer.BYTES * (first + count), BLOCK)
                            .readInts(block);
                    anywhere.take(block, count, first);
                    return block;
                });
            }
            idle.push(tasks.take());
            inOrder.take(idle.element(), Math.min(BLOCK, size - done), done);
        }
    }

    /** Looks up each value plus a shift; past either end of the table lies the root. */
    private Spill gather(Spill indexes, int shift) throws IOException {
        Spill out = scratch.newSpill();
        inBlocks(
                indexes,
                (block, count, first) -> lookUp(block, count, shift, block),
                (block, count, first) -> out.writeInts(block, count));
        return out;
    }

    private void lookUp(int[] indexes, int count, int shift, int[] values) {
        for (int i = 0; i < count; i++) {
            int index = indexes[i] + shift;
            values[i] = index >= 0 && index < table.length ? table[index] : 0;
        }
    }

    private void scatter(int[] indexes, int count, int first) {
        for (int i = 0; i < count; i++) {
            table[indexes[i]] = first + i;
        }
    }
}
