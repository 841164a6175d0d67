package org.lzseq.index.layout;

import java.io.IOException;
import org.lzseq.store.IndexFileWriter;
import org.lzseq.store.Sections;
import org.lzseq.succinct.Mapping;
import org.lzseq.succinct.SampledInverse;

/**
 * The XBW index of Arroyuelo, Navarro and Sadakane, without Range, as in Michelis: ids, and samples of Pos, the node of
 * a rank. The way back needs no samples: it spells the phrase and follows it down the XBW form.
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
