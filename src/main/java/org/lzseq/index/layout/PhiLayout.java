package org.lzseq.index.layout;

import java.io.IOException;
import org.lzseq.store.IndexFileWriter;
import org.lzseq.store.Sections;
import org.lzseq.succinct.SampledInverse;

/** Theorem 1 of Arroyuelo, Navarro and Sadakane: scheme 4, with R computed from suffix links and samples. */
final class PhiLayout extends NumberedLayout {
    private final Xbw links;
    private final SampledNodes nodesByRank;
    private final SampledInverse nodesById;
    private final SampledInverse ranks;

    PhiLayout(Sections sections) {
        super(sections);
        links = new Xbw(sections, "phi");
        nodesByRank = new SampledNodes(sections, "R.samples", links, trie());
        nodesById = new SampledInverse(sections, "ids.inverse", this::id);
        ranks = new SampledInverse(sections, "R.inverse", nodesByRank::get);
    }

    static void write(IndexFileWriter file, PhraseTables phrases) throws IOException {
        writeShared(file, phrases);
        phrases.writeSampledInverse(file, "ids.inverse", phrases.idsByNode());
        Xbw.write(file, "phi", phrases, false);
        // The cycles of R pass through the phrases that end in $, which have no links.
        SampledNodes.write(file, "R.samples", phrases, true);
        phrases.writeSampledInverse(file, "R.inverse", phrases.nodesByRank());
    }

    @Override
    public ReverseOrder reversed() {
        return links;
    }

    @Override
    public int node(int rank) {
        return nodesByRank.get(rank);
    }

    @Override
    public int rank(int node, byte[] phrase, int length) {
        return links.rankOf(phrase, length);
    }

    @Override
    int nodeOfId(int id) {
        return nodesById.get(id);
    }

    @Override
    int rankOfId(int id) {
        return ranks.get(nodeOfId(id));
    }
}
