package org.lzseq.index.layout;

import java.io.IOException;
import org.lzseq.store.IndexFileWriter;
import org.lzseq.store.Sections;
import org.lzseq.succinct.PackedArray;

/** Navarro's four arrays and reverse trie ("The LZ-index: A Text Index Based on the Ziv-Lempel Trie", section 6). */
final class OriginalLayout extends NumberedLayout {
    private final PackedArray nodes;
    private final PackedArray rids;
    private final PackedArray ranks;
    private final ReverseTrie reverseTrie;

    OriginalLayout(Sections sections) {
        super(sections);
        nodes = new PackedArray(sections, "Node");
        rids = new PackedArray(sections, "rids");
        ranks = new PackedArray(sections, "RNode");
        reverseTrie = new ReverseTrie(sections, this, trie());
    }

    static void write(IndexFileWriter file, PhraseTables phrases) throws IOException {
        writeShared(file, phrases);
        phrases.writeInverse(file, "Node", phrases.idsByNode());
        phrases.write(file, "rids", phrases.idsByRank());
        phrases.writeInverse(file, "RNode", phrases.idsByRank());
        ReverseTrie.write(file, phrases);
    }

    @Override
    public ReverseOrder reversed() {
        return reverseTrie;
    }

    @Override
    public int node(int rank) {
        return nodeOfId(idOfRank(rank));
    }

    @Override
    int nodeOfId(int id) {
        return nodes.getInt(id);
    }

    @Override
    int rankOfId(int id) {
        return ranks.getInt(id);
    }

    @Override
    int idOfRank(int rank) {
        return rids.getInt(rank);
    }
}
