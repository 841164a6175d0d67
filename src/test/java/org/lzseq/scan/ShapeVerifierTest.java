package org.lzseq.scan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lzseq.pattern.MatchRules;
import org.lzseq.pattern.ShapeBatch;
import org.lzseq.search.Texts;
import org.lzseq.sequence.SequenceType;
import org.lzseq.sequence.Symbols;

/** Gapped patterns against java.util.regex, tried on every start and end. */
class ShapeVerifierTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = ' ',
            value = {"C-x(1,3)-D C.{1,3}D", "[CD](0,2)-E-x(0,2)-{C} [CD]{0,2}E.{0,2}[^C]", "<x(0,3)-E ^.{0,3}E"})
    void findsEachStartAndEndOnce(String prosite, String regex) throws IOException {
        String text = "DE" + Texts.random(new Random(2), "CDE", 200);
        List<String> expected = new ArrayList<>();
        for (int start = 0; start < text.length(); start++) {
            for (int end = start + 1; end <= text.length(); end++) {
                if (Pattern.compile(regex)
                        .matcher(text)
                        .useAnchoringBounds(false)
                        .region(start, end)
                        .matches()) {
                    expected.add(start + "-" + end);
                }
            }
        }
        MatchRules rules = new MatchRules();
        rules.prosite = true;
        Verifier verifier = new ShapeVerifier(
                Target.of(new ShapeBatch(List.of("p"), List.of(prosite), rules, SequenceType.PROTEIN), 0)
                        .get(0));
        byte[] symbols = new byte[1 + text.length() + verifier.reach()];
        IntStream.range(0, text.length()).forEach(i -> symbols[1 + i] = (byte) Symbols.code(text.charAt(i)));
        List<String> found = new ArrayList<>();
        verifier.verify(
                symbols,
                1,
                text.length(),
                (pattern, strand, start, length, errors) -> found.add(start - 1 + "-" + (start - 1 + length)));
        assertFalse(expected.isEmpty());
        assertEquals(expected, found);
    }
}
