package org.lzseq.search.plan;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lzseq.index.SymbolPattern;
import org.lzseq.pattern.Shape;
import org.lzseq.scan.Target;
import org.lzseq.scan.Verifier;

/**
 * How to find one strand of a pattern through the index. Every hit holds one of the pieces. Without a verifier there is
 * one piece, which is the whole pattern, and its occurrences are the hits.
 *
 * @param inRepeats what to ask the FM-index instead if the pieces turn out to have many rows, or null
 */
public record Lookup(
        int strand,
        List<Piece> pieces,
        @Nullable Verifier verifier,
        @Nullable Lookup inRepeats) {
    /** Something that the index can find, and how far after a hit's start it can lie. */
    public record Piece(SymbolPattern pattern, int minOffset, int maxOffset) {}

    static Lookup whole(Target target, @Nullable Verifier verifier) {
        return new Lookup(target.strand(), List.of(new Piece(target.shape().pattern, 0, 0)), verifier, null);
    }

    /** See {@link Shape#byEnd}. */
    static Lookup byEnd(Target target, int last) {
        List<Piece> cases = new ArrayList<>();
        for (Shape shape : target.shape().byEnd(last)) {
            cases.add(new Piece(shape.pattern, 0, 0));
        }
        return new Lookup(target.strand(), cases, target.verifier(), whole(target, null));
    }
}
