package org.lzseq.index.layout;

import java.io.IOException;
import org.lzseq.store.IndexFileWriter;
import org.lzseq.store.Sections;
import org.lzseq.succinct.Mapping;
import org.lzseq.succinct.PackedArray;

/**
 * Three arrays that form one cycle, from node to id to rank to node, so any mapping takes at most two look-ups. It
 * takes about 3.8 n lg n bits for n phrases. Scheme 2 of Arroyuelo and Navarro, on the space-efficient construction of
 * LZ-indexes.
 */
final class Scheme2Layout {
    private Scheme2Layout() {}

    static void write(IndexFileWriter file, PhraseTables phrases) throws IOException {
        NumberedLayout.Shared.write(file, phrases);
        phrases.write(file, "R", phrases.nodesByRank());
        phrases.writeInverse(file, "rids.inverse", phrases.idsByRank());
        Xbw.write(file, "xbw", phrases, true);
    }

    static Layout open(Sections sections) {
        NumberedLayout.Shared shared = new NumberedLayout.Shared(sections);
        Xbw xbw = new Xbw(sections, "xbw");
        Mapping nodeOfRank = new PackedArray(sections, "R");
        Mapping rankOfId = new PackedArray(sections, "rids.inverse");
        return new NumberedLayout(
                shared, xbw, nodeOfRank, nodeOfRank.then(shared.ids()), rankOfId.then(nodeOfRank), rankOfId);
    }
}
