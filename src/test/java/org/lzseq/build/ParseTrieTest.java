package org.lzseq.build;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lzseq.sequence.Symbols;

/** The blocked trie against a set of strings. */
class ParseTrieTest {
    @ParameterizedTest
    @ValueSource(strings = {"A", "AC", "ACGT", "ACDEFGHIKLMNPQRSTVWY"})
    void eachPhraseIsTheShortestNewOneThroughBurstsAndRareSymbols(String alphabet) {
        String text = Built.text(Built.records(alphabet.repeat(200) + "XZ", 20, 3000));
        byte[] symbols = new byte[text.length() + ParseTrie.READ_AHEAD];
        long[] counts = new long[Symbols.COUNT];
        for (int i = 0; i < text.length(); i++) {
            symbols[i] = (byte) Math.max(Symbols.END, Symbols.code(text.charAt(i)));
            counts[symbols[i]]++;
        }
        ParseTrie trie = new ParseTrie(counts);
        int from = 0;
        for (String phrase : Built.phrases(text)) {
            assertEquals(from + phrase.length(), trie.addPhrase(symbols, from));
            from += phrase.length();
        }
    }
}
