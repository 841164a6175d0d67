package org.lzseq.index.layout;

import org.lzseq.store.Ints;

/**
 * What a search needs of a stored LZ78 parse. A phrase has three numbers: its id in the text (from 1), its node in the
 * {@link PhraseTrie} and its rank in the {@link ReverseOrder}; the root is 0 in all. Positions count from the start of
 * the parsed text. One thread uses an instance; instances share the mapped file.
 */
public interface Layout {
    PhraseTrie trie();

    ReverseOrder reversed();

    /** Returns the node of a phrase that does not end in {@code $}. */
    int node(int rank);

    /** Returns the rank of a phrase that does not end in {@code $}, given both its node and its symbols. */
    int rank(int node, byte[] phrase, int length);

    /** Returns the node of the phrase after one that does not end in {@code $}. */
    int next(int rank);

    /** Returns the rank of the phrase before; at the start of a record, some rank that ends in no residue. */
    int previous(int node);

    long start(int node);

    /** Lists, in text order, phrases from the one that holds {@code from} to at least the one before {@code to}. */
    void cover(long from, long to, Ints nodes);
}
