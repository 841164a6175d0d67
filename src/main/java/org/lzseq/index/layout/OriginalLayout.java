package org.lzseq.index.layout;

import java.io.IOException;
import org.lzseq.store.IndexFileWriter;
import org.lzseq.store.Sections;
import org.lzseq.succinct.Mapping;
import org.lzseq.succinct.PackedArray;

/**
 * The first LZ-index: four arrays, from node and rank to id and back, and a {@link ReverseTrie}. It takes about 5 n lg
 * n bits for n phrases. From Navarro, "The LZ-index: A Text Index Based on the Ziv-Lempel Trie", section 6.
 */
final class OriginalLayout {
    private OriginalLayout() {}

    static void write(IndexFileWriter file, PhraseTables phrases) throws IOException {
        NumberedLayout.Shared.write(file, phrases);
        phrases.writeInverse(file, "Node", phrases.idsByNode());
        phrases.write(file, "rids", phrases.idsByRank());
        phrases.writeInverse(file, "RNode", phrases.idsByRank());
        ReverseTrie.write(file, phrases);
    }

    static Layout open(Sections sections) {
        NumberedLayout.Shared shared = new NumberedLayout.Shared(sections);
        Mapping idOfRank = new PackedArray(sections, "rids");
        Mapping nodeOfId = new PackedArray(sections, "Node");
        Mapping rankOfId = new PackedArray(sections, "RNode");
        Mapping nodeOfRank = idOfRank.then(nodeOfId);
        ReverseTrie reverseTrie = new ReverseTrie(
                sections, shared.trie(), nodeOfRank, shared.ids().then(rankOfId));
        return new NumberedLayout(shared, reverseTrie, nodeOfRank, idOfRank, nodeOfId, rankOfId);
    }
}
