package org.lzseq.build;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lzseq.sequence.Symbols;

/** Packed keys against the strings that they stand for. */
class PhraseKeysTest {
    private final PhraseKeys keys = new PhraseKeys(Symbols.setOf("ACGT"));

    private long[] key(String phrase) {
        byte[] symbols = new byte[phrase.length()];
        for (int i = 0; i < symbols.length; i++) {
            symbols[i] = (byte) Symbols.code(phrase.charAt(i));
        }
        long[] words = new long[4];
        return Arrays.copyOf(words, keys.pack(symbols, 0, 1, symbols.length, words, 0));
    }

    @Test
    void keysOfOneOrMoreWordsSortAsTheirPhrases() {
        String stem = Built.records("ACGT", 1, 45).get(0);
        List<String> phrases = IntStream.range(0, 45)
                .boxed()
                .flatMap(length -> Stream.of("", "A", "T").map(end -> stem.substring(0, length) + end))
                .toList();
        for (String a : phrases) {
            assertEquals(a.length(), keys.length(key(a), key(a).length));
            for (String b : phrases) {
                assertEquals(Integer.signum(a.compareTo(b)), Integer.signum(PhraseKeys.compare(key(a), 0, key(b), 0)));
            }
        }
    }
}
