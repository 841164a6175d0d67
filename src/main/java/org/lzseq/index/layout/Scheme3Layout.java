package org.lzseq.index.layout;

import java.io.IOException;
import org.lzseq.store.IndexFileWriter;
import org.lzseq.store.Sections;
import org.lzseq.succinct.PackedArray;
import org.lzseq.succinct.SampledInverse;

/** Scheme 3 of Arroyuelo and Navarro: ids by node and by rank, each with a sampled inverse. */
final class Scheme3Layout extends NumberedLayout {
    private final PackedArray rids;
    private final SampledInverse nodes;
    private final SampledInverse ranks;
    private final Xbw xbw;

    Scheme3Layout(Sections sections) {
        super(sections);
        rids = new PackedArray(sections, "rids");
        nodes = new SampledInverse(sections, "ids.inverse", this::id);
        ranks = new SampledInverse(sections, "rids.inverse", rids::getInt);
        xbw = new Xbw(sections, "xbw");
    }

    static void write(IndexFileWriter file, PhraseTables phrases) throws IOException {
        writeShared(file, phrases);
        phrases.writeSampledInverse(file, "ids.inverse", phrases.idsByNode());
        phrases.write(file, "rids", phrases.idsByRank());
        phrases.writeSampledInverse(file, "rids.inverse", phrases.idsByRank());
        Xbw.write(file, "xbw", phrases, true);
    }

    @Override
    public ReverseOrder reversed() {
        return xbw;
    }

    @Override
    public int node(int rank) {
        return nodeOfId(idOfRank(rank));
    }

    @Override
    int nodeOfId(int id) {
        return nodes.get(id);
    }

    @Override
    int rankOfId(int id) {
        return ranks.get(id);
    }

    @Override
    int idOfRank(int rank) {
        return rids.getInt(rank);
    }
}
