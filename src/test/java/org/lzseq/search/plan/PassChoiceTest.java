package org.lzseq.search.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lzseq.primitive.IntList;
import org.lzseq.scan.Matcher;

/** Which passes are opened, at prices small enough to add up by hand. */
class PassChoiceTest {
    private record Priced(String description, double price) implements Pass {
        @Override
        public double cost(double length, double entries) {
            return price;
        }

        @Override
        public Matcher matcher(IntList patterns) {
            throw new UnsupportedOperationException();
        }
    }

    private final Pass filter = new Priced("filter", 0);
    private final Pass table = new Priced("table", 100);
    private final Estimate pattern = new Estimate(
            0, 0, 0, 0, List.of(new Estimate.Offer(filter, 10, 0, 0, 0), new Estimate.Offer(table, 1, 0, 0, 0)));

    private Pass chosen(int patterns, double otherwise, double reading) {
        PassChoice choice = new PassChoice(1);
        IntStream.range(0, patterns).forEach(i -> choice.add(pattern, estimate -> otherwise));
        choice.choose(reading);
        return choice.passOf(pattern);
    }

    @Test
    void aTableIsMadeOnlyForEnoughPatterns() {
        assertEquals(filter, chosen(11, Estimate.NEVER, 0));
        assertEquals(table, chosen(12, Estimate.NEVER, 0));
    }

    @Test
    void theTextIsReadOnlyIfTheSavingsPayForIt() {
        assertNull(chosen(5, 20, 51));
        assertEquals(filter, chosen(5, 20, 49));
    }
}
