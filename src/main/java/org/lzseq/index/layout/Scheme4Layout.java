package org.lzseq.index.layout;

import java.io.IOException;
import org.lzseq.store.IndexFileWriter;
import org.lzseq.store.Sections;
import org.lzseq.succinct.Mapping;
import org.lzseq.succinct.PackedArray;
import org.lzseq.succinct.SampledInverse;

/**
 * Ids by node and nodes by rank (R), each with a {@link SampledInverse} for the way back. It takes about 3.2 n lg n
 * bits for n phrases. From Arroyuelo, Navarro and Sadakane, "Reducing the Space Requirement of LZ-index".
 */
final class Scheme4Layout {
    private Scheme4Layout() {}

    static void write(IndexFileWriter file, PhraseTables phrases) throws IOException {
        NumberedLayout.Shared.write(file, phrases);
        phrases.writeSampledInverse(file, "ids.inverse", phrases.idsByNode());
        phrases.write(file, "R", phrases.nodesByRank());
        phrases.writeSampledInverse(file, "R.inverse", phrases.nodesByRank());
        Xbw.write(file, "xbw", phrases, true);
    }

    static Layout open(Sections sections) {
        NumberedLayout.Shared shared = new NumberedLayout.Shared(sections);
        Xbw xbw = new Xbw(sections, "xbw");
        Mapping nodeOfId = new SampledInverse(sections, "ids.inverse", shared.ids());
        Mapping nodeOfRank = new PackedArray(sections, "R");
        Mapping rankOfNode = new SampledInverse(sections, "R.inverse", nodeOfRank);
        return new NumberedLayout(
                shared, xbw, nodeOfRank, nodeOfRank.then(shared.ids()), nodeOfId, nodeOfId.then(rankOfNode));
    }
}
