package org.lzseq.index.layout;

import java.io.IOException;
import org.lzseq.store.IndexFileWriter;
import org.lzseq.store.Sections;
import org.lzseq.succinct.BitOutput;
import org.lzseq.succinct.PackedArray;

/**
 * The trie at 2 + lg(symbols) bits a node: its balanced parentheses, interleaved with its labels. A label is a symbol's
 * number among those that occur. A block is the first node's depth and labels, then each other node's drop in unary
 * and its label. Blocks start at bit offsets.
 */
final class BitCodedTrie extends PhraseTrie {
    private static final int BLOCK_BITS = 6;
    private static final int SAFE_BITS = 48;

    private final byte[] symbols = new byte[1 << SYMBOL_BITS];
    private final int depthBits;
    private final int labelBits;
    private final int labelMask;
    private final int[] replayed = new int[1 << BLOCK_BITS];

    BitCodedTrie(Sections sections) {
        super(sections);
        int present = sections.get("trie").intParameter(3);
        depthBits = PackedArray.width(sections.get("trie").parameter(2));
        labelBits = labelBits(present);
        labelMask = (1 << labelBits) - 1;
        for (int rest = present, label = 0; rest != 0; rest &= rest - 1) {
            symbols[label++] = (byte) Integer.numberOfTrailingZeros(rest);
        }
    }

    private static int labelBits(int symbols) {
        return PackedArray.width(Integer.bitCount(symbols) - 1);
    }

    static void write(IndexFileWriter file, PhraseTables phrases) throws IOException {
        BitOutput out = new BitOutput(file.out());
        int labelBits = labelBits(phrases.symbols());
        write(file, phrases, BLOCK_BITS, new BlockCoder() {
            @Override
            public long position() {
                return out.position();
            }

            @Override
            public void write(byte[] firstPath, int[] entries) throws IOException {
                out.write(entries[0] >>> SYMBOL_BITS, PackedArray.width(phrases.maxDepth()));
                for (int i = 0; i < entries[0] >>> SYMBOL_BITS; i++) {
                    writeLabel(firstPath[i]);
                }
                for (int i = 1; i < entries.length; i++) {
                    out.writeUnary(drop(entries, i));
                    writeLabel(entries[i] & SYMBOL_MASK);
                }
            }

            private void writeLabel(int symbol) throws IOException {
                out.write(Integer.bitCount(phrases.symbols() & ((1 << symbol) - 1)), labelBits);
            }

            @Override
            public void finish() throws IOException {
                out.finish();
            }
        });
    }

    @Override
    int toOffsets(long[] starts, int count) {
        for (int i = 0; i < count; i++) {
            starts[i] >>>= 3;
        }
        return blockMask * (1 + labelBits) / Byte.SIZE;
    }

    @Override
    public int decode(int node, byte[] out, int at) {
        long read = blocks.get(node >>> blockBits);
        int depth = depthAt(read);
        read += depthBits;
        for (int i = 0; i < depth; i++, read += labelBits) {
            out[at + i] = symbols[(int) bytes.getBits(read) & labelMask];
        }
        int count = node & blockMask;
        replay(read, depth, replayed, count);
        for (int i = 1; i <= count; i++) {
            depth = replayed[i] >>> SYMBOL_BITS;
            out[at + depth - 1] = (byte) (replayed[i] & SYMBOL_MASK);
        }
        return depth;
    }

    @Override
    void unpack(int block, int[] into) {
        long start = blocks.get(block);
        int depth = depthAt(start);
        long nodes = start + depthBits + (long) depth * labelBits;
        into[0] = depth == 0 ? 0 : depth << SYMBOL_BITS | symbols[(int) bytes.getBits(nodes - labelBits) & labelMask];
        replay(nodes, depth, into, blockMask);
    }

    private int depthAt(long bit) {
        return (int) bytes.getBits(bit) & ((1 << depthBits) - 1);
    }

    /** Decodes the entries numbered 1 to {@code count}, as many from each word as surely lie within it. */
    private void replay(long from, int firstDepth, int[] into, int count) {
        long read = from;
        int depth = firstDepth;
        for (int i = 1; i <= count; ) {
            long word = bytes.getBits(read);
            int used = 0;
            // A node is its drop in zeros, a one, and its label.
            for (int drop = Long.numberOfTrailingZeros(word); used + drop < SAFE_BITS && i <= count; i++) {
                word >>>= drop + 1;
                depth += 1 - drop;
                into[i] = depth << SYMBOL_BITS | symbols[(int) word & labelMask];
                word >>>= labelBits;
                used += drop + 1 + labelBits;
                drop = Long.numberOfTrailingZeros(word);
            }
            // A drop too long for one word: takes off that many zeros and reads on.
            if (used == 0) {
                used = SAFE_BITS;
                depth -= SAFE_BITS;
            }
            read += used;
        }
    }
}
