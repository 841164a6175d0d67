package org.lzseq.index.layout;

import java.io.IOException;
import org.lzseq.store.IndexFileWriter;
import org.lzseq.store.Ints;
import org.lzseq.store.Sections;
import org.lzseq.succinct.EliasFano;
import org.lzseq.succinct.PackedArray;

/**
 * What the papers' layouts share: the bit-coded trie, {@code ids} by node, and {@code positions}, the starts of the
 * phrases in text order. They find a phrase's neighbours by adding or taking one from its id.
 */
abstract class NumberedLayout implements Layout {
    private final PhraseTrie trie;
    private final PackedArray ids;
    private final EliasFano positions;

    NumberedLayout(Sections sections) {
        trie = new BitCodedTrie(sections);
        ids = new PackedArray(sections, "ids");
        positions = new EliasFano(sections, "positions");
    }

    static void writeShared(IndexFileWriter file, PhraseTables phrases) throws IOException {
        BitCodedTrie.write(file, phrases);
        phrases.write(file, "ids", phrases.idsByNode());
        EliasFano.write(file, "positions", phrases.starts(), phrases.textLength());
    }

    abstract int nodeOfId(int id);

    abstract int rankOfId(int id);

    int idOfRank(int rank) {
        return id(node(rank));
    }

    final int id(int node) {
        return ids.getInt(node);
    }

    @Override
    public final PhraseTrie trie() {
        return trie;
    }

    @Override
    public int rank(int node, byte[] phrase, int length) {
        return rankOfId(id(node));
    }

    @Override
    public final int next(int rank) {
        return nodeOfId(idOfRank(rank) + 1);
    }

    @Override
    public final int previous(int node) {
        return rankOfId(id(node) - 1);
    }

    @Override
    public final long start(int node) {
        return positions.select(id(node) - 1);
    }

    @Override
    public final void cover(long from, long to, Ints nodes) {
        long last = Math.min(positions.rank(to), trie.size() - 1);
        for (long id = positions.rank(from + 1); id <= last; id++) {
            nodes.add(nodeOfId((int) id));
        }
    }
}
