package org.lzseq.index.layout;

import java.io.IOException;
import org.lzseq.store.IndexFileWriter;
import org.lzseq.store.Sections;
import org.lzseq.succinct.PackedArray;

/** Scheme 2 of Arroyuelo and Navarro: three arrays that form one cycle, from node to id to rank to node. */
final class Scheme2Layout extends NumberedLayout {
    private final PackedArray ranks;
    private final PackedArray nodes;
    private final Xbw xbw;

    Scheme2Layout(Sections sections) {
        super(sections);
        ranks = new PackedArray(sections, "rids.inverse");
        nodes = new PackedArray(sections, "R");
        xbw = new Xbw(sections, "xbw");
    }

    static void write(IndexFileWriter file, PhraseTables phrases) throws IOException {
        writeShared(file, phrases);
        phrases.write(file, "R", phrases.nodesByRank());
        phrases.writeInverse(file, "rids.inverse", phrases.idsByRank());
        Xbw.write(file, "xbw", phrases, true);
    }

    @Override
    public ReverseOrder reversed() {
        return xbw;
    }

    @Override
    public int node(int rank) {
        return nodes.getInt(rank);
    }

    @Override
    int nodeOfId(int id) {
        return node(rankOfId(id));
    }

    @Override
    int rankOfId(int id) {
        return ranks.getInt(id);
    }
}
