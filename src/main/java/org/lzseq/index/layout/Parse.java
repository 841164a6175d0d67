package org.lzseq.index.layout;

import java.io.IOException;
import org.lzseq.disk.Spill;

/** A sorted LZ78 parse on disk, as the builder hands it over. Spills hold four bytes for each phrase and the root. */
public interface Parse {
    long textLength();

    /** Returns the set of symbols in the text. */
    int symbols();

    int maxDepth();

    PhraseStarts starts();

    /** Returns each node's depth and symbol, as in {@link PhraseTrie#SYMBOL_BITS}. */
    Spill entries();

    Spill idsByNode();

    Spill idsByRank();

    /** Makes, for each rank, an entry of how many symbols its end shares with the rank before, and its next symbol. */
    Spill branchesByRank() throws IOException;
}
