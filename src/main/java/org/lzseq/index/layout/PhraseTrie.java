package org.lzseq.index.layout;

import java.io.IOException;
import java.util.Arrays;
import org.lzseq.disk.LongColumn;
import org.lzseq.disk.SpillReader;
import org.lzseq.primitive.IntList;
import org.lzseq.sequence.Symbols;
import org.lzseq.store.Bytes;
import org.lzseq.store.IndexFileWriter;
import org.lzseq.store.Section;
import org.lzseq.store.Sections;
import org.lzseq.succinct.MinTree;
import org.lzseq.succinct.PackedArray;

/**
 * The LZ78 trie in preorder, in which a node is its preorder number and {@code $} leaves come before their siblings.
 * A block spells out its first node; each other node is a symbol and a drop, the number of symbols to take off the node
 * before. Section {@code trie.blocks} says where blocks start and {@code trie.depths} has the least depth in each.
 * Parameters: nodes, lg of the block size, greatest depth, symbols. One thread uses an instance.
 *
 * <p>The trie is the only copy of the text. A subtree is a range of nodes: the phrases that start with one string.
 */
public abstract class PhraseTrie {
    /** An entry is a node's depth, shifted by this, plus its symbol. */
    public static final int SYMBOL_BITS = 5;

    public static final int SYMBOL_MASK = (1 << SYMBOL_BITS) - 1;

    private static final int REMEMBERED_BITS = 12;
    private static final int LARGE_SUBTREE = 1 << 10;

    final Bytes bytes;
    final PackedArray blocks;
    final int blockBits;
    final int blockMask;

    private final MinTree leastDepths;
    private final int size;
    private final int maxDepth;
    private final int[] entries;
    private final long[] offsets = new long[256];

    /** Pairs of a node, plus 1, and its subtree's end. The few large subtrees are the slowest and the most asked for. */
    private final int[] farEnds = new int[2 << REMEMBERED_BITS];

    private int unpacked = -1;

    /** Encodes one block, given the first node's symbols and all the block's entries. */
    interface BlockCoder {
        long position();

        void write(byte[] firstPath, int[] entries) throws IOException;

        void finish() throws IOException;
    }

    PhraseTrie(Sections sections) {
        Section section = sections.get("trie");
        bytes = section.bytes();
        size = section.intParameter(0);
        blockBits = section.intParameter(1);
        blockMask = (1 << blockBits) - 1;
        maxDepth = section.intParameter(2);
        blocks = new PackedArray(sections, "trie.blocks");
        leastDepths = new MinTree(sections, "trie.depths");
        entries = new int[1 << blockBits];
    }

    /** Pads the last block with {@code $} leaves of the root. */
    static void write(IndexFileWriter file, PhraseTables phrases, int blockBits, BlockCoder coder) throws IOException {
        byte[] path = new byte[phrases.maxDepth()];
        int[] block = new int[1 << blockBits];
        try (LongColumn starts = new LongColumn(file.scratch());
                LongColumn leastDepths = new LongColumn(file.scratch())) {
            for (SpillReader in = phrases.entries().read(); in.hasNext(); ) {
                Arrays.fill(block, in.readInts(block), block.length, 1 << SYMBOL_BITS);
                follow(path, block[0]);
                starts.add(coder.position());
                coder.write(path, block);
                int least = Integer.MAX_VALUE;
                for (int entry : block) {
                    follow(path, entry);
                    least = Math.min(least, entry >>> SYMBOL_BITS);
                }
                leastDepths.add(least);
            }
            coder.finish();
            file.endSection("trie", phrases.count(), blockBits, phrases.maxDepth(), phrases.symbols());
            PackedArray.write(file, "trie.blocks", starts);
            MinTree.write(file, "trie.depths", leastDepths);
        }
    }

    private static void follow(byte[] path, int entry) {
        if (entry != 0) {
            path[(entry >>> SYMBOL_BITS) - 1] = (byte) (entry & SYMBOL_MASK);
        }
    }

    static int drop(int[] entries, int index) {
        return (entries[index - 1] >>> SYMBOL_BITS) + 1 - (entries[index] >>> SYMBOL_BITS);
    }

    /** Writes a node's phrase and returns its length. It may overwrite {@link #slack} bytes from {@code at} on. */
    public abstract int decode(int node, byte[] out, int at);

    abstract void unpack(int block, int[] into);

    /** Copies the entries of nodes, from the start of a block on, in whole blocks. */
    public final void entries(int firstNode, int count, int[] into) {
        for (int done = 0; done < count; done += entries.length) {
            load((firstNode + done) >>> blockBits);
            System.arraycopy(entries, 0, into, done, entries.length);
        }
    }

    /** Turns where blocks start into the offsets of their first bytes, and returns how far on a block surely reaches. */
    abstract int toOffsets(long[] starts, int count);

    /** Loads the blocks of some nodes into the cache, all at once. */
    public final void warm(IntList nodes, int from, int to) {
        for (int first = from; first < to; first += offsets.length) {
            int count = Math.min(offsets.length, to - first);
            blocks.get(nodes.array(), first, count, blockBits, offsets);
            int size = toOffsets(offsets, count);
            bytes.warm(offsets, count, 0);
            bytes.warm(offsets, count, size);
        }
    }

    /** Returns the number of nodes, the root included. */
    public final int size() {
        return size;
    }

    /** Returns the room that {@link #decode} needs: the longest phrase, and a word more. */
    public final int slack() {
        return maxDepth + Long.BYTES;
    }

    public final int depth(int node) {
        return entry(node) >>> SYMBOL_BITS;
    }

    /** Returns the first node after a node's descendants. */
    public final int subtreeEnd(int node) {
        // A multiplicative hash of the node picks its place in the cache.
        int slot = 2 * ((node * 0x9e3779b9) >>> (Integer.SIZE - REMEMBERED_BITS));
        if (farEnds[slot] == node + 1) {
            return farEnds[slot + 1];
        }
        int end = findSubtreeEnd(node);
        if (end - node > LARGE_SUBTREE) {
            farEnds[slot] = node + 1;
            farEnds[slot + 1] = end;
        }
        return end;
    }

    private int findSubtreeEnd(int node) {
        int deeper = (depth(node) + 1) << SYMBOL_BITS;
        int at = firstBelow(deeper, (node & blockMask) + 1);
        if (at > blockMask) {
            long block = leastDepths.nextAtMost(unpacked + 1L, (deeper >>> SYMBOL_BITS) - 1);
            if (block == leastDepths.size()) {
                return size;
            }
            load((int) block);
            at = firstBelow(deeper, 0);
        }
        return (unpacked << blockBits) + at;
    }

    /** Returns a node's child by a symbol other than {@code $}, or -1. */
    final int child(int node, int symbol) {
        int first = (depth(node) + 1) << SYMBOL_BITS;
        int at = node + 1;
        if (at + 1 < size && entry(at) == first + Symbols.END && entry(at + 1) == first + Symbols.END) {
            at = afterEnds(at, subtreeEnd(node), first + Symbols.END);
        }
        for (; at < size && entry(at) >= first && entry(at) <= first + symbol; at = subtreeEnd(at)) {
            if (entry(at) == first + symbol) {
                return at;
            }
        }
        return -1;
    }

    /** A node may have a {@code $} leaf for each of millions of records, so they are passed by bisection. */
    private int afterEnds(int from, int to, int endEntry) {
        int low = from;
        for (int high = to; low < high; ) {
            int middle = (low + high) >>> 1;
            if (entry(middle) == endEntry) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private int firstBelow(int limit, int from) {
        int at = from;
        while (at < entries.length && entries[at] >= limit) {
            at++;
        }
        return at;
    }

    private int entry(int node) {
        load(node >>> blockBits);
        return entries[node & blockMask];
    }

    private void load(int block) {
        if (block != unpacked) {
            unpacked = -1;
            unpack(block, entries);
            unpacked = block;
        }
    }
}
