package org.lzseq.index.layout;

import org.jspecify.annotations.Nullable;
import org.lzseq.primitive.IntList;
import org.lzseq.succinct.Mapping;

/**
 * What a search needs of a stored LZ78 parse. A phrase has three numbers: its id in the text (from 1), its node in the
 * {@link PhraseTrie} and its rank in the {@link ReverseOrder}; the root is 0 in all. Positions count from the start of
 * the parsed text. One thread uses an instance; instances share the mapped file.
 */
public interface Layout {
    PhraseTrie trie();

    ReverseOrder reversed();

    /** Maps the ranks of phrases that do not end in {@code $} to their nodes. */
    Mapping nodes();

    /** Maps the ranks of phrases that do not end in {@code $} to the nodes of the phrases after them. */
    Mapping next();

    /** Maps nodes to the ranks of the phrases before; at the start of a record, to a rank that ends in no residue. */
    Mapping previous();

    /** Returns what stands in for {@link #previous} beside a packed text, which also makes {@link #cover} needless. */
    default @Nullable PreviousHints hints() {
        return null;
    }

    /** Maps nodes to their ranks, given their symbols too: phrase i lies between bounds i and i + 1. */
    void toRanks(IntList nodes, byte[] phrases, IntList bounds);

    /** Looks up the text positions of nodes. */
    void starts(IntList nodes, long[] positions);

    /**
     * Lists, for each stretch in turn, consecutive phrases that hold it and at most 128 more symbols' worth on each side.
     * The stretches are pairs of start and end. The bounds get the index of each one's first phrase, and the total.
     */
    void cover(long[] stretches, int count, IntList nodes, IntList bounds);
}
