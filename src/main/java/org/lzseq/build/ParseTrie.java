package org.lzseq.build;

import java.util.Arrays;
import org.lzseq.primitive.IntList;
import org.lzseq.sequence.Symbols;
import org.lzseq.store.Bytes;

/**
 * The growing LZ78 trie, in about four bytes a phrase. It only tells where phrases end, so it holds no ids, and no
 * {@code $} leaves, which nothing extends.
 *
 * <p>A subtree of up to 64 nodes is one block of 16-bit entries (local parent, symbol) in the order of their making.
 * Children come after parents, so a descent reads a block once, four entries a word. Blocks double as they fill; the
 * largest bursts into a row and one block for each child. A row has a slot for each common symbol, and one that links
 * to a second row for the rare ones. A slot is empty (0), a row (its address), a leaf, or a block (negative).
 */
final class ParseTrie {
    /** Keeps every block's address within its slot. */
    static final int MOST_PHRASES = 450_000_000;

    static final int READ_AHEAD = 16;

    private static final int LEAF = -1;
    private static final int LARGEST_CLASS = 4;
    private static final int CLASS_BITS = 3;
    private static final int ENTRIES = 4 << LARGEST_CLASS;
    private static final int PAGE_BITS = 14;
    private static final int PAGE_MASK = (1 << PAGE_BITS) - 1;
    private static final long LOW_BITS = 0x0001000100010001L;
    private static final long HIGH_BITS = 0x8000800080008000L;
    private static final int USED = 0x8000;
    private static final int RARE_SHARE = 200;

    /** A phrase in a run is far deeper than the others, which should not wait for it. */
    private static final int MOST_LEVELS_TOGETHER = 8;

    private static final int MOST_SHORTCUTS = 1 << 18;
    private static final int DEPTH_BITS = 4;

    private final int[] columns = new int[Symbols.COUNT];
    private final int common;
    private final int rare;
    private final int root;
    private final IntList[] freeBlocks = new IntList[LARGEST_CLASS + 1];

    /** While a block bursts: each entry's child of the root, its number in that child's block, and those blocks' sizes. */
    private final int[] branches = new int[ENTRIES + 1];

    private final int[] renumbered = new int[ENTRIES + 1];
    private final int[] burstSizes = new int[Symbols.COUNT];
    /**
     * The root, and then for each word of {@link #shortcutLength} common symbols: a row on its path, and in the low bits that row's depth. A row never moves,
     * so an entry stays true as the trie grows.
     */
    private int[] shortcuts;

    private int shortcutLength;
    private int rowsAtShortcuts = 1 << 8;

    /** Among the phrases that descend together, those that are still in rows. */
    private final int[] moving = new int[Lanes.MOST];

    /** For each of those: the slot that it reads next, and then the child that is there. */
    private final int[] children = new int[Lanes.MOST];

    /** The blocks that the others have reached. */
    private final int[] blocks = new int[Lanes.MOST + 1];

    private int[][] rowPages = new int[16][];
    private long[][] blockPages = new long[16][];
    private int rowsEnd = 1;
    private int blocksEnd = 1 << LARGEST_CLASS;

    ParseTrie(long[] counts) {
        long total = Arrays.stream(counts).sum();
        int commonSoFar = 0;
        int rareSoFar = 0;
        for (int symbol = Symbols.END + 1; symbol < Symbols.COUNT; symbol++) {
            if (counts[symbol] > 0) {
                columns[symbol] = counts[symbol] * RARE_SHARE >= total ? commonSoFar++ : ~rareSoFar++;
            }
        }
        columns[Symbols.END] = -1;
        common = commonSoFar;
        rare = rareSoFar;
        Arrays.setAll(freeBlocks, size -> new IntList());
        root = newRow(common + 1);
        shortcuts = new int[] {root << DEPTH_BITS, root << DEPTH_BITS};
    }

    /**
     * Adds the phrase that starts at {@code from}, and returns its end. The text has a {@code $} as a sentinel after its
     * last symbol, and {@link #READ_AHEAD} more symbols; a phrase that ends in {@code $} changes nothing.
     */
    int addPhrase(byte[] text, int from) {
        renewShortcuts();
        int word = 0;
        for (int depth = 0; depth < shortcutLength; depth++) {
            word = extend(word, text[from + depth]);
        }
        int entry = shortcuts[word + 1];
        return addPhrase(text, from + (entry & ((1 << DEPTH_BITS) - 1)), entry >>> DEPTH_BITS);
    }

    /** Appends a symbol to a word of {@link #shortcuts}. From the first symbol that is not common, the word is -1. */
    private int extend(int word, int symbol) {
        int column = columns[symbol];
        return (word * common + column) | ((word | column) >> 31);
    }

    /** Makes the shortcuts anew each time the rows have grown by a quarter, and no more of them than the rows have slots. */
    private void renewShortcuts() {
        if (rowsEnd > rowsAtShortcuts) {
            rowsAtShortcuts = (int) Math.min(Integer.MAX_VALUE, rowsEnd * 5L / 4);
            int size = shortcuts.length - 1;
            for (;
                    size * common <= Math.min(rowsEnd, MOST_SHORTCUTS)
                            && shortcutLength + 1 < 1 << DEPTH_BITS
                            && common > 0;
                    size *= common) {
                shortcutLength++;
            }
            shortcuts = size + 1 == shortcuts.length ? shortcuts : Arrays.copyOf(shortcuts, size + 1);
            fillShortcuts(root, 0, 1, size);
        }
    }

    /** Fills so many entries, whose words all lead to a row. */
    private void fillShortcuts(int row, int depth, int first, int count) {
        Arrays.fill(shortcuts, first, first + count, row << DEPTH_BITS | depth);
        for (int column = 0; depth < shortcutLength && column < common; column++) {
            int child = get(row + column);
            if (child > 0 && child >>> (Integer.SIZE - DEPTH_BITS) == 0) {
                fillShortcuts(child, depth + 1, first + column * (count / common), count / common);
            }
        }
    }

    /**
     * Follows several phrases down the rows together, and starts loading the blocks below, so that their cache misses
     * overlap. It moves each place past what it has read, and gives the row reached, from which to add the phrase.
     */
    void descend(byte[] text, int[] places, int[] rows, int count) {
        renewShortcuts();
        Arrays.fill(rows, 0, count, 0);
        for (int depth = 0; depth < shortcutLength; depth++) {
            for (int i = 0; i < count; i++) {
                rows[i] = extend(rows[i], text[places[i] + depth]);
            }
        }
        for (int i = 0; i < count; i++) {
            rows[i] = shortcuts[rows[i] + 1];
        }
        for (int i = 0; i < count; i++) {
            places[i] += rows[i] & ((1 << DEPTH_BITS) - 1);
            rows[i] >>>= DEPTH_BITS;
            moving[i] = i;
            children[i] = commonSlot(rows[i], text[places[i]]);
        }
        int blockCount = 0;
        for (int level = 0, left = count, kept; left > 0 && level < MOST_LEVELS_TOGETHER; level++, left = kept) {
            readChildren(left);
            kept = 0;
            for (int k = 0; k < left; k++) {
                int i = moving[k];
                int child = children[k];
                // All ones if the child is a row, or else 0. Each list is written, but counted only where it applies.
                int isRow = -child >> 31;
                rows[i] ^= (rows[i] ^ child) & isRow;
                places[i] -= isRow;
                moving[kept] = i;
                children[kept] = commonSlot(child, text[places[i]]);
                kept -= isRow;
                blocks[blockCount] = child;
                blockCount += (child - LEAF) >>> 31;
            }
        }
        warmBlocks(blockCount);
    }

    private void readChildren(int count) {
        for (int k = 0; k < count; k++) {
            children[k] = get(children[k]);
        }
    }

    private void warmBlocks(int count) {
        long sum = 0;
        for (int k = 0; k < count; k++) {
            long[] page = page(blocks[k]);
            int first = address(blocks[k]) & PAGE_MASK;
            int words = 1 << sizeClass(blocks[k]);
            sum += page[first] + page[first + words / 2] + page[first + words - 1];
        }
        Bytes.keep(sum + 1);
    }

    /** For a rare symbol or {@code $} it gives slot 0, which is always empty. */
    private int commonSlot(int row, int symbol) {
        int column = columns[symbol];
        return (row + column) & ~(column >> 31);
    }

    /** Adds a phrase whose symbols before {@code from} lead to a row. */
    int addPhrase(byte[] text, int from, int reached) {
        int row = reached;
        for (int at = from; ; ) {
            int symbol = text[at++];
            if (symbol == Symbols.END) {
                return at;
            }
            int slot = slot(row, symbol);
            row = get(slot);
            if (row == 0) {
                set(slot, LEAF);
                return at;
            }
            if (row < 0) {
                return addInBlock(slot, row, text, at);
            }
        }
    }

    private int addInBlock(int slot, int block, byte[] text, int from) {
        int at = from;
        int symbol = text[at++];
        int parent = 0;
        int size = 0;
        if (block != LEAF) {
            long[] page = blockPages[address(block) >>> PAGE_BITS];
            int first = address(block) & PAGE_MASK;
            // Multiplying by LOW_BITS copies the wanted entry into all four 16-bit lanes.
            long wanted = entry(0, symbol) * LOW_BITS;
            int words = 1 << sizeClass(block);
            // Prefetches the rest of the block.
            Bytes.keep(page[first + words / 2] + page[first + words - 1] + 1);
            for (int index = 0; index < words; ) {
                long word = page[first + index];
                long difference = word ^ wanted;
                // Sets the top bit of the first lane that is zero, which is the entry equal to the wanted one.
                long equal = (difference - LOW_BITS) & ~difference & HIGH_BITS;
                if (equal != 0) {
                    parent = 4 * index + (Long.numberOfTrailingZeros(equal) >>> 4) + 1;
                    symbol = text[at++];
                    wanted = entry(parent, symbol) * LOW_BITS;
                } else {
                    size = 4 * index++ + Long.bitCount(word & HIGH_BITS);
                    // The sign is the USED bit of the last lane: if it is clear, the block ends here.
                    if (word >= 0) {
                        break;
                    }
                }
            }
        }
        if (symbol != Symbols.END) {
            append(slot, size, entry(parent, symbol));
            if (size + 1 == ENTRIES) {
                burst(slot);
            }
        }
        return at;
    }

    /** The parent is 0 for the block's root, or else one more than the index of its entry. */
    private static int entry(int parent, int symbol) {
        return USED | parent << 5 | symbol;
    }

    private void append(int slot, int size, int entry) {
        int block = get(slot);
        if (block == LEAF || size == 4 << sizeClass(block)) {
            int larger = newBlock(block == LEAF ? 0 : sizeClass(block) + 1);
            if (block != LEAF) {
                System.arraycopy(
                        page(block), address(block) & PAGE_MASK, page(larger), address(larger) & PAGE_MASK, size / 4);
                free(block);
            }
            set(slot, larger);
            block = larger;
        }
        page(block)[(address(block) & PAGE_MASK) + size / 4] |= (long) entry << (16 * (size % 4));
    }

    /** Replaces a full block with a row for its root, and a block for the subtree of each child. */
    private void burst(int slot) {
        int block = get(slot);
        int row = newRow(common + 1);
        set(slot, row);
        Arrays.fill(burstSizes, 0);
        for (int i = 0; i < ENTRIES; i++) {
            int entry = (int) (page(block)[(address(block) & PAGE_MASK) + i / 4] >>> (16 * (i % 4)));
            int parent = entry >>> 5 & 0x7f;
            int branch = parent == 0 ? entry & 31 : branches[parent];
            branches[i + 1] = branch;
            if (parent == 0) {
                set(slot(row, branch), LEAF);
                renumbered[i + 1] = 0;
            } else {
                append(slot(row, branch), burstSizes[branch]++, entry(renumbered[parent], entry & 31));
                renumbered[i + 1] = burstSizes[branch];
            }
        }
        free(block);
    }

    /** Returns the memory in use, without the unused ends of the last pages. */
    long bytes() {
        return (long) Integer.BYTES * rowsEnd + (long) Long.BYTES * blocksEnd;
    }

    private int slot(int row, int symbol) {
        int column = columns[symbol];
        if (column >= 0) {
            return row + column;
        }
        if (get(row + common) == 0) {
            set(row + common, newRow(rare));
        }
        return get(row + common) + ~column;
    }

    private int get(int slot) {
        return rowPages[slot >>> PAGE_BITS][slot & PAGE_MASK];
    }

    private void set(int slot, int value) {
        rowPages[slot >>> PAGE_BITS][slot & PAGE_MASK] = value;
    }

    private int newRow(int width) {
        int row = rowsEnd;
        rowsEnd = Math.addExact(rowsEnd, width);
        int page = rowsEnd >>> PAGE_BITS;
        if (page == rowPages.length) {
            rowPages = Arrays.copyOf(rowPages, 2 * page);
        }
        if (rowPages[page] == null) {
            rowPages[page] = new int[PAGE_MASK + 1];
        }
        return row;
    }

    /** Carves small blocks out of one of the largest size, so that none crosses a page. */
    private int newBlock(int sizeClass) {
        IntList free = freeBlocks[sizeClass];
        if (free.size() == 0) {
            int address = sizeClass < LARGEST_CLASS ? address(newBlock(LARGEST_CLASS)) : extendBlocks();
            for (int offset = 0; offset < 1 << LARGEST_CLASS; offset += 1 << sizeClass) {
                free.add(~((address + offset) << CLASS_BITS | sizeClass));
            }
        }
        return free.removeLast();
    }

    private int extendBlocks() {
        int page = blocksEnd >>> PAGE_BITS;
        if (blocksEnd >>> (Integer.SIZE - 1 - CLASS_BITS) != 0) {
            throw new OutOfMemoryError("too many phrases for one part");
        }
        if (page == blockPages.length) {
            blockPages = Arrays.copyOf(blockPages, 2 * page);
        }
        if (blockPages[page] == null) {
            blockPages[page] = new long[PAGE_MASK + 1];
        }
        blocksEnd += 1 << LARGEST_CLASS;
        return blocksEnd - (1 << LARGEST_CLASS);
    }

    private void free(int block) {
        int first = address(block) & PAGE_MASK;
        Arrays.fill(page(block), first, first + (1 << sizeClass(block)), 0);
        freeBlocks[sizeClass(block)].add(block);
    }

    private long[] page(int block) {
        return blockPages[address(block) >>> PAGE_BITS];
    }

    private static int address(int block) {
        return ~block >>> CLASS_BITS;
    }

    private static int sizeClass(int block) {
        return ~block & ((1 << CLASS_BITS) - 1);
    }
}
