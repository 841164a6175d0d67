package org.lzseq.index.layout;

import java.io.IOException;
import org.lzseq.disk.BinaryWriter;
import org.lzseq.primitive.LittleEndian;
import org.lzseq.store.IndexFileWriter;
import org.lzseq.store.Sections;

/**
 * The trie at a byte a node, for quick decoding.
 *
 * <pre>
 * block   the first node's depth (a count) and symbols (a byte each); a byte for each other node; their long drops
 * node    32 * drop + symbol; a drop of 7 or more is written as 7, and in full, as a count, among the long drops
 * count   one byte, or 255 and then four
 * </pre>
 */
final class ByteCodedTrie extends PhraseTrie {
    private static final int LONG_DROP = 7;
    private static final int LONG_COUNT = 255;

    ByteCodedTrie(Sections sections) {
        super(sections);
    }

    static void write(IndexFileWriter file, PhraseTables phrases, int blockBits) throws IOException {
        BinaryWriter out = file.out();
        write(file, phrases, blockBits, new BlockCoder() {
            @Override
            public long position() {
                return file.offset();
            }

            @Override
            public void write(byte[] firstPath, int[] entries) throws IOException {
                writeCount(out, entries[0] >>> SYMBOL_BITS);
                out.write(firstPath, 0, entries[0] >>> SYMBOL_BITS);
                for (int i = 1; i < entries.length; i++) {
                    out.writeByte(Math.min(drop(entries, i), LONG_DROP) << SYMBOL_BITS | (entries[i] & SYMBOL_MASK));
                }
                for (int i = 1; i < entries.length; i++) {
                    if (drop(entries, i) >= LONG_DROP) {
                        writeCount(out, drop(entries, i));
                    }
                }
            }

            @Override
            public void finish() {}
        });
    }

    private static void writeCount(BinaryWriter out, int count) throws IOException {
        out.writeByte(Math.min(count, LONG_COUNT));
        if (count >= LONG_COUNT) {
            out.writeInt(count);
        }
    }

    private int count(long at) {
        long word = bytes.getLong(at);
        return (word & 0xff) == LONG_COUNT ? (int) (word >>> 8) : (int) word & 0xff;
    }

    private static int sizeOfCount(int count) {
        return count < LONG_COUNT ? 1 : 1 + Integer.BYTES;
    }

    @Override
    int toOffsets(long[] starts, int count) {
        return blockMask;
    }

    @Override
    public int decode(int node, byte[] out, int at) {
        long read = blocks.get(node >>> blockBits);
        int depth = count(read);
        read += sizeOfCount(depth);
        // Copies the block's first phrase, then edits it node by node: drop some symbols, append one.
        for (int i = 0; i < depth; i += Long.BYTES) {
            LittleEndian.putLong(out, at + i, bytes.getLong(read + i));
        }
        read += depth;
        long longDrops = read + blockMask;
        int end = at + depth;
        for (int left = node & blockMask; left > 0; left -= Long.BYTES, read += Long.BYTES) {
            long word = bytes.getLong(read);
            for (int i = Math.min(left, Long.BYTES); i > 0; i--, word >>>= 8) {
                int drop = (int) word >>> SYMBOL_BITS & LONG_DROP;
                if (drop == LONG_DROP) {
                    drop = count(longDrops);
                    longDrops += sizeOfCount(drop);
                }
                end -= drop;
                out[end++] = (byte) (word & SYMBOL_MASK);
            }
        }
        return end - at;
    }

    @Override
    void unpack(int block, int[] into) {
        long read = blocks.get(block);
        int depth = count(read);
        read += sizeOfCount(depth) + depth;
        into[0] = depth << SYMBOL_BITS | ((int) bytes.getLong(read - 1) & SYMBOL_MASK);
        long longDrops = read + blockMask;
        long word = 0;
        for (int i = 0; i < blockMask; i++, word >>>= 8) {
            if (i % Long.BYTES == 0) {
                word = bytes.getLong(read + i);
            }
            int drop = (int) word >>> SYMBOL_BITS & LONG_DROP;
            if (drop == LONG_DROP) {
                drop = count(longDrops);
                longDrops += sizeOfCount(drop);
            }
            depth += 1 - drop;
            into[i + 1] = depth << SYMBOL_BITS | ((int) word & SYMBOL_MASK);
        }
    }
}
