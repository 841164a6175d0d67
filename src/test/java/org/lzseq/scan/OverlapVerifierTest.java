package org.lzseq.scan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lzseq.pattern.MatchRules;
import org.lzseq.pattern.ShapeBatch;
import org.lzseq.search.Texts;
import org.lzseq.sequence.SequenceType;
import org.lzseq.sequence.Symbols;

/** Long patterns in long repeats, against comparing afresh at every start. */
class OverlapVerifierTest {
    private static String flawed(Random random, String text, String flaws, int count) {
        char[] letters = text.toCharArray();
        random.ints(count, 0, letters.length).forEach(at -> letters[at] = flaws.charAt(random.nextInt(flaws.length())));
        return new String(letters);
    }

    @Test
    void findsWhatAFreshComparisonFinds() throws IOException {
        Random random = new Random(Long.getLong("seed", 0));
        int hits = 0;
        for (int round = 0; round < 300; round++) {
            String unit = Texts.random(random, "ACGT", 1 + random.nextInt(5));
            String text = flawed(random, unit.repeat(1500 / unit.length()), "ACGTN-", random.nextInt(25));
            String pattern = flawed(random, unit.repeat(200 / unit.length()), "ACGTNR", random.nextInt(4));
            MatchRules rules = new MatchRules();
            rules.mismatches = random.nextInt(6);
            rules.exactEnd = random.nextInt(40);
            Target target = Target.of(new ShapeBatch(List.of("p"), List.of(pattern), rules, SequenceType.DNA), 0)
                    .get(0);
            byte[] symbols = new byte[text.length() + 300];
            IntStream.range(0, text.length()).forEach(i -> symbols[1 + i] = (byte) Symbols.code(text.charAt(i)));
            List<List<String>> found = new ArrayList<>();
            int[] starts = IntStream.rangeClosed(1, text.length())
                    .filter(start -> random.nextInt(4) > 0)
                    .toArray();
            for (Verifier verifier : List.of(new ShapeVerifier(target), new OverlapVerifier(target))) {
                List<String> rows = new ArrayList<>();
                for (int start : starts) {
                    verifier.verify(
                            symbols, start, start, (number, strand, at, length, errors) -> rows.add(at + " " + errors));
                }
                found.add(rows);
            }
            assertEquals(found.get(0), found.get(1));
            hits += found.get(0).size();
        }
        assertTrue(hits > 10_000);
    }
}
