package org.lzseq.index.layout;

import java.io.IOException;
import org.lzseq.store.IndexFileWriter;
import org.lzseq.store.Sections;
import org.lzseq.succinct.Mapping;
import org.lzseq.succinct.PackedArray;
import org.lzseq.succinct.SampledInverse;

/**
 * The {@code balanced} layout: ids by node and by rank, each with a {@link SampledInverse} for the way back. It takes
 * about 3.2 n lg n bits for n phrases. Scheme 3 of Arroyuelo and Navarro, on the space-efficient construction of
 * LZ-indexes.
 */
final class Scheme3Layout {
    private Scheme3Layout() {}

    static void write(IndexFileWriter file, PhraseTables phrases) throws IOException {
        NumberedLayout.Shared.write(file, phrases);
        phrases.writeSampledInverse(file, "ids.inverse", phrases.idsByNode());
        phrases.write(file, "rids", phrases.idsByRank());
        phrases.writeSampledInverse(file, "rids.inverse", phrases.idsByRank());
        Xbw.write(file, "xbw", phrases, true);
    }

    static Layout open(Sections sections) {
        NumberedLayout.Shared shared = new NumberedLayout.Shared(sections);
        Xbw xbw = new Xbw(sections, "xbw");
        Mapping nodeOfId = new SampledInverse(sections, "ids.inverse", shared.ids());
        Mapping idOfRank = new PackedArray(sections, "rids");
        Mapping rankOfId = new SampledInverse(sections, "rids.inverse", idOfRank);
        return new NumberedLayout(shared, xbw, idOfRank.then(nodeOfId), idOfRank, nodeOfId, rankOfId);
    }
}
