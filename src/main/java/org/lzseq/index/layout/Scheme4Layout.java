package org.lzseq.index.layout;

import java.io.IOException;
import org.lzseq.store.IndexFileWriter;
import org.lzseq.store.Sections;
import org.lzseq.succinct.PackedArray;
import org.lzseq.succinct.SampledInverse;

/** Scheme 4 of Arroyuelo, Navarro and Sadakane: ids by node and nodes by rank, each with a sampled inverse. */
final class Scheme4Layout extends NumberedLayout {
    private final PackedArray nodesByRank;
    private final SampledInverse nodesById;
    private final SampledInverse ranks;
    private final Xbw xbw;

    Scheme4Layout(Sections sections) {
        super(sections);
        nodesByRank = new PackedArray(sections, "R");
        nodesById = new SampledInverse(sections, "ids.inverse", this::id);
        ranks = new SampledInverse(sections, "R.inverse", nodesByRank::getInt);
        xbw = new Xbw(sections, "xbw");
    }

    static void write(IndexFileWriter file, PhraseTables phrases) throws IOException {
        writeShared(file, phrases);
        phrases.writeSampledInverse(file, "ids.inverse", phrases.idsByNode());
        phrases.write(file, "R", phrases.nodesByRank());
        phrases.writeSampledInverse(file, "R.inverse", phrases.nodesByRank());
        Xbw.write(file, "xbw", phrases, true);
    }

    @Override
    public ReverseOrder reversed() {
        return xbw;
    }

    @Override
    public int node(int rank) {
        return nodesByRank.getInt(rank);
    }

    @Override
    public int rank(int node, byte[] phrase, int length) {
        return ranks.get(node);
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
