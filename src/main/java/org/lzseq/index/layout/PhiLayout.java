package org.lzseq.index.layout;

import java.io.IOException;
import org.lzseq.store.IndexFileWriter;
import org.lzseq.store.Sections;
import org.lzseq.succinct.Mapping;
import org.lzseq.succinct.SampledInverse;

/**
 * As {@link Scheme4Layout}, but R, the node of a rank, is computed from suffix links (phi) and samples. It takes about
 * 2.4 n lg n bits for n phrases. Theorem 1 of Arroyuelo, Navarro and Sadakane, "Reducing the Space Requirement of
 * LZ-index".
 */
final class PhiLayout {
    private PhiLayout() {}

    static void write(IndexFileWriter file, PhraseTables phrases) throws IOException {
        NumberedLayout.Shared.write(file, phrases);
        phrases.writeSampledInverse(file, "ids.inverse", phrases.idsByNode());
        Xbw.write(file, "phi", phrases, false);
        // The cycles of R pass through the phrases that end in $, which have no links.
        SampledNodes.write(file, "R.samples", phrases, true);
        phrases.writeSampledInverse(file, "R.inverse", phrases.nodesByRank());
    }

    static Layout open(Sections sections) {
        NumberedLayout.Shared shared = new NumberedLayout.Shared(sections);
        Xbw links = new Xbw(sections, "phi");
        Mapping nodeOfId = new SampledInverse(sections, "ids.inverse", shared.ids());
        Mapping nodeOfRank = new SampledNodes(sections, "R.samples", links, shared.trie());
        Mapping rankOfNode = new SampledInverse(sections, "R.inverse", nodeOfRank);
        return new NumberedLayout(
                shared, links, nodeOfRank, nodeOfRank.then(shared.ids()), nodeOfId, nodeOfId.then(rankOfNode));
    }
}
