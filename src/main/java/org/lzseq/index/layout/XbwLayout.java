package org.lzseq.index.layout;

import java.io.IOException;
import org.lzseq.store.IndexFileWriter;
import org.lzseq.store.Sections;
import org.lzseq.succinct.Mapping;
import org.lzseq.succinct.SampledInverse;

/**
 * The {@code small} layout: ids by node, and samples of Pos, the node of a rank. The rank of a node needs no samples:
 * the phrase is spelled and followed down the {@link Xbw}. It takes about 2.1 n lg n bits for n phrases.
 *
 * <p>From Arroyuelo, Navarro and Sadakane, "Reducing the Space Requirement of LZ-index"; without Range, as in Michelis,
 * "Reducing the space and time requirements of LZ-index using the XBW transformation".
 */
final class XbwLayout {
    private XbwLayout() {}

    static void write(IndexFileWriter file, PhraseTables phrases) throws IOException {
        NumberedLayout.Shared.write(file, phrases);
        phrases.writeSampledInverse(file, "ids.inverse", phrases.idsByNode());
        Xbw.write(file, "xbw", phrases, true);
        SampledNodes.write(file, "Pos", phrases, false);
    }

    static Layout open(Sections sections) {
        NumberedLayout.Shared shared = new NumberedLayout.Shared(sections);
        Xbw xbw = new Xbw(sections, "xbw");
        Mapping nodeOfId = new SampledInverse(sections, "ids.inverse", shared.ids());
        Mapping nodeOfRank = new SampledNodes(sections, "Pos", xbw, shared.trie());
        Phrases spelled = new Phrases(shared.trie());
        Mapping rankOfNode = nodes -> {
            spelled.decodeAll(nodes);
            xbw.ranksOf(spelled.symbols(), spelled.bounds(), nodes);
        };
        return new NumberedLayout(
                shared, xbw, nodeOfRank, nodeOfRank.then(shared.ids()), nodeOfId, nodeOfId.then(rankOfNode));
    }
}
