package org.lzseq.index.layout;

import java.io.IOException;
import org.lzseq.primitive.IntList;
import org.lzseq.store.IndexFileWriter;
import org.lzseq.store.Sections;
import org.lzseq.succinct.PackedArray;

/**
 * For each node, a hint at the phrase before it in the text: the top 10 bits of its rank, and its length up to 15. That
 * is 14 bits where the rank takes 23 to 29. A hint turns nearly every wrong candidate down, and the packed text decides
 * the rest. The length is needed because the text does not show where phrases start.
 */
public final class PreviousHints {
    /** Phrases this long or longer are not told apart. */
    public static final int LONGEST = 15;

    private static final String NAME = "previous.hints";
    private static final int LENGTH_BITS = 4;
    private static final int RANK_BITS = 10;

    private final PackedArray hints;
    private final int shift;

    PreviousHints(Sections sections) {
        hints = new PackedArray(sections, NAME);
        shift = shift(hints.size());
    }

    static boolean areIn(Sections sections) {
        return sections.has(NAME);
    }

    private static int shift(long phrases) {
        return Math.max(0, PackedArray.width(phrases - 1) - RANK_BITS);
    }

    static void write(IndexFileWriter file, PhraseTables phrases) throws IOException {
        int shift = shift(phrases.count());
        phrases.writePreviousByNode(
                file,
                NAME,
                (1 << (RANK_BITS + LENGTH_BITS)) - 1,
                (rank, length) -> rank >>> shift << LENGTH_BITS | Math.min(length, LONGEST));
    }

    /** Replaces nodes with their hints. */
    public void apply(IntList nodes) {
        hints.apply(nodes);
    }

    /** Lists pairs of a node of a range and its hint, for the hints that allow a rank of another range. */
    public void filter(int fromNode, int toNode, int fromRank, int toRank, IntList pairs) {
        hints.filter(
                fromNode,
                toNode,
                fromRank >>> shift << LENGTH_BITS,
                (((toRank - 1) >>> shift) + 1) << LENGTH_BITS,
                pairs);
    }

    /** Returns the least rank that a hint allows. */
    public int fromRank(int hint) {
        return hint >>> LENGTH_BITS << shift;
    }

    public int toRank(int hint) {
        return fromRank(hint) + (1 << shift);
    }

    public static int length(int hint) {
        return hint & LONGEST;
    }
}
