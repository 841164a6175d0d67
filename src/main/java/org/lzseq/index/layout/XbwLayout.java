package org.lzseq.index.layout;

import java.io.IOException;
import org.lzseq.sequence.Symbols;
import org.lzseq.store.IndexFileWriter;
import org.lzseq.store.Sections;
import org.lzseq.succinct.SampledInverse;

/**
 * The XBW index of Arroyuelo, Navarro and Sadakane, without Range, as in Michelis: ids, and samples of Pos, the node of
 * a rank. The way back needs no samples: it spells the phrase and follows it down the XBW form.
 */
final class XbwLayout extends NumberedLayout {
    private final Xbw xbw;
    private final SampledNodes nodesByRank;
    private final SampledInverse nodesById;
    private final byte[] spelled;

    XbwLayout(Sections sections) {
        super(sections);
        xbw = new Xbw(sections, "xbw");
        nodesByRank = new SampledNodes(sections, "Pos", xbw, trie());
        nodesById = new SampledInverse(sections, "ids.inverse", this::id);
        spelled = new byte[trie().slack()];
    }

    static void write(IndexFileWriter file, PhraseTables phrases) throws IOException {
        writeShared(file, phrases);
        phrases.writeSampledInverse(file, "ids.inverse", phrases.idsByNode());
        Xbw.write(file, "xbw", phrases, true);
        SampledNodes.write(file, "Pos", phrases, false);
    }

    @Override
    public ReverseOrder reversed() {
        return xbw;
    }

    @Override
    public int node(int rank) {
        return nodesByRank.get(rank);
    }

    @Override
    public int rank(int node, byte[] phrase, int length) {
        return xbw.rankOf(phrase, length);
    }

    @Override
    int nodeOfId(int id) {
        return nodesById.get(id);
    }

    @Override
    int rankOfId(int id) {
        int length = trie().decode(nodeOfId(id), spelled, 0);
        return length == 0 || spelled[length - 1] == Symbols.END ? 0 : xbw.rankOf(spelled, length);
    }
}
