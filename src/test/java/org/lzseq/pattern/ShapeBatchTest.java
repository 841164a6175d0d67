package org.lzseq.pattern;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lzseq.sequence.SequenceType;
import org.lzseq.sequence.Symbols;

/** What patterns mean, as sets of symbols and lengths. */
class ShapeBatchTest {
    private final MatchRules rules = new MatchRules();

    private ShapeBatch batch(SequenceType type, String... patterns) throws IOException {
        return new ShapeBatch(List.of(patterns), List.of(patterns), rules, type);
    }

    private static int[] sets(String... letters) {
        return Stream.of(letters).mapToInt(Symbols::setOf).toArray();
    }

    @Test
    void theMinusStrandHasTheComplementsInReverse() throws IOException {
        Shape[] strands = batch(SequenceType.DNA, "aRu").shapes(0);
        assertArrayEquals(sets("A", "AG", "T"), strands[0].matching);
        assertArrayEquals(sets("A", "CT", "T"), strands[1].matching);
    }

    @Test
    void parenthesesAndAnExactEndAllowNoMismatch() throws IOException {
        rules.mismatches = 1;
        rules.exactEnd = 1;
        int any = Symbols.LETTERS | Shape.LENIENT;
        assertArrayEquals(
                new int[] {any, Symbols.setOf("C"), any, Symbols.setOf("T")},
                batch(SequenceType.DNA, "A(C)GT").shape(0).allowed);
    }

    @Test
    void prositeGapsWidenTheHits() throws IOException {
        rules.prosite = true;
        ShapeBatch batch = batch(SequenceType.PROTEIN, "C-x(2,5)-[DE](1,2)", "<M");
        assertEquals(List.of(4, 1, 4), List.of(batch.minLength(0), batch.minLength(1), batch.widestSpread()));
        assertTrue(batch.shape(1).atStart);
    }

    @Test
    void onlyAPatternOfOneStringIsPlain() throws IOException {
        rules.equateIl = true;
        ShapeBatch batch = batch(SequenceType.PROTEIN, "MKV", "MKI", "MKB");
        assertEquals(List.of(true, false, false), List.of(batch.isPlain(0), batch.isPlain(1), batch.isPlain(2)));
    }
}
