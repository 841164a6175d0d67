package org.lzseq.search.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lzseq.index.SymbolPattern;
import org.lzseq.scan.Verifier;

/**
 * How to find one strand of a pattern through the index. Every hit holds one of the pieces. Without a verifier there is
 * one piece, which is the whole pattern, and its occurrences are the hits.
 */
public record Lookup(
        int strand, List<Piece> pieces, @Nullable Verifier verifier) {
    /** Something that the index can find, and how far after a hit's start it can lie. */
    public record Piece(SymbolPattern pattern, int minOffset, int maxOffset) {}
}
