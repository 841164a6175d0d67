package org.lzseq.index.layout;

import java.util.Arrays;
import java.util.Objects;
import org.lzseq.primitive.IntList;

/** A reusable buffer of phrases spelled from the trie, back to back: phrase i lies between bounds i and i + 1. */
public final class Phrases {
    private final PhraseTrie trie;
    private final IntList bounds = new IntList();
    private byte[] symbols = new byte[0];

    public Phrases(PhraseTrie trie) {
        this.trie = trie;
        bounds.add(0);
    }

    public void clear() {
        bounds.resize(1);
    }

    public byte[] symbols() {
        return symbols;
    }

    public IntList bounds() {
        return bounds;
    }

    /** Returns where the phrases kept so far end. */
    public int end() {
        return bounds.get(bounds.size() - 1);
    }

    /** Decodes a phrase at the end, without keeping it yet, and returns its length. */
    public int decodeNext(int node) {
        if (symbols.length - end() < trie.slack()) {
            symbols = Arrays.copyOf(symbols, 2 * (end() + trie.slack()));
        }
        return trie.decode(node, symbols, end());
    }

    public void keep(int length) {
        bounds.add(end() + Objects.checkIndex(length, trie.slack()));
    }

    void decodeAll(IntList nodes) {
        clear();
        trie.warm(nodes, 0, nodes.size());
        for (int i = 0; i < nodes.size(); i++) {
            keep(decodeNext(nodes.get(i)));
        }
    }
}
