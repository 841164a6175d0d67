package org.lzseq.sequence;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lzseq.search.Texts;

/** Any stretch comes back as it was written, as symbols and as planes. */
class PackedTextTest {
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void stretchesAcrossPagesAndRunsComeBack(boolean nucleotide, @TempDir Path folder) throws IOException {
        Random random = new Random(4);
        StringBuilder letters = new StringBuilder();
        while (letters.length() < 40_000) {
            letters.append(Texts.random(random, nucleotide ? "ACGTACGTACGTRN-" : "ACDEWYZ*.", random.nextInt(200)));
            letters.append(
                    random.nextInt(20) == 0 ? "N".repeat(random.nextInt(9000)) : Texts.random(random, "ACGT", 300));
        }
        PackedText text = Texts.corpus(folder, ">t\n" + letters).index(0).text();
        int[] codes = (letters + "$")
                .chars()
                .map(letter -> Math.max(0, Symbols.code(letter)))
                .toArray();
        assertEquals(codes.length, text.length());
        for (int round = 0; round < 200; round++) {
            int from = random.nextInt(codes.length);
            int count = Math.min(codes.length - from, random.nextInt(round % 2 == 0 ? 70 : 10_000));
            byte[] symbols = new byte[count + 1];
            text.copy(from, count, symbols, 1);
            long[][] planes = new long[BitPlanes.count(nucleotide)][count / 64];
            long[] others = new long[count / 64];
            text.copyPlanes(from, count / 64, planes, others);
            for (int i = 0; i < count; i++) {
                int code = codes[from + i];
                assertEquals(code, symbols[i + 1]);
                for (int plane = 0; plane < planes.length && i / 64 < others.length; plane++) {
                    assertEquals(code >> (nucleotide ? plane + 1 : plane) & 1, planes[plane][i / 64] >>> i & 1);
                    assertEquals(
                            nucleotide && "ACGT".indexOf(Symbols.character(code)) < 0, (others[i / 64] >>> i & 1) == 1);
                }
            }
        }
    }
}
