package org.lzseq.build;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lzseq.disk.Scratch;
import org.lzseq.failure.MemoryFailure;
import org.lzseq.sequence.SequenceType;

/** Cutting records into parts, for budgets a little above the fixed memory. */
class MemoryPlanTest {
    private static final String AMINO_ACIDS = "ACDEFGHIKLMNPQRSTVWY";

    @TempDir
    Path folder;

    private static MemoryPlan plan(Scratch scratch, List<String> records, long room) throws IOException {
        Spool spool = new Spool(scratch, Set.of());
        spool.beginFile("f");
        for (String record : records) {
            spool.begin(new byte[] {'r'}, 1);
            spool.residues(record.getBytes(US_ASCII), 0, record.length());
            spool.end();
        }
        spool.recordStarts().add(spool.text().position());
        BuildOptions options = new BuildOptions();
        options.budget = MemoryPlan.FIXED + room;
        return new MemoryPlan(
                new Text(spool.text(), spool.counts(), SequenceType.PROTEIN), spool.recordStarts(), options);
    }

    private List<MemoryPlan.Cut> cut(List<String> records, long room) throws IOException {
        try (Scratch scratch = new Scratch(folder)) {
            return plan(scratch, records, room).cut();
        }
    }

    @Test
    void ampleMemoryGivesOnePart() throws IOException {
        List<MemoryPlan.Cut> cuts = cut(Built.records("ACGT", 10, 999), 1 << 20);
        assertEquals(1, cuts.size());
        assertEquals(10_000, cuts.get(0).end());
        assertEquals(10, cuts.get(0).records());
    }

    @Test
    void eachPartOfAMixIsJudgedByItsOwnSymbols() throws IOException {
        List<String> records = new ArrayList<>(Built.records(AMINO_ACIDS, 30, 999));
        records.addAll(Built.records("X", 240, 999));
        String text = Built.text(records);
        int room = 20_000;
        List<MemoryPlan.Cut> cuts = cut(records, room);
        long end = 0;
        for (MemoryPlan.Cut cut : cuts) {
            assertEquals(end, cut.start());
            end += cut.records() * 1000L;
            assertEquals(end, cut.end());
            assertTrue(Built.phrases(text.substring((int) cut.start(), (int) end))
                                    .size()
                            * Integer.BYTES
                    <= room);
        }
        assertEquals(text.length(), end);
        assertTrue(cuts.get(cuts.size() - 2).records() > 4 * cuts.get(0).records());
    }

    @Test
    void aVariedRecordAmongLongerPlainOnesIsRefusedWithABudgetThatDoes() throws IOException {
        List<String> records = new ArrayList<>(Built.records("X", 20, 30_000));
        records.add(7, Built.records(AMINO_ACIDS, 1, 20_000).get(0));
        String message =
                assertThrows(MemoryFailure.class, () -> cut(records, 20_000)).getMessage();
        assertTrue(message.contains("of 20000 residues") && message.contains("128m"), message);
        assertEquals(1, cut(records, (128 << 20) - MemoryPlan.FIXED).size());
    }

    @Test
    void aPartWhoseTrieOutgrowsThePlanIsCutShorter() throws IOException {
        try (Scratch scratch = new Scratch(folder)) {
            MemoryPlan plan = plan(scratch, Built.records("ACGT", 10, 999), 1 << 20);
            MemoryPlan.Cut whole = plan.cut().get(0);
            plan.check(whole, 5000, 1000, 1 << 20);
            MemoryPlan.Outgrown outgrown =
                    assertThrows(MemoryPlan.Outgrown.class, () -> plan.check(whole, 5000, 1000, 8 << 20));
            assertTrue(plan.cutAgain(whole, outgrown).get(0).end() <= 5000);
        }
    }

    @Test
    void anFmIndexThatDoesNotFitMakesMoreParts() throws IOException {
        BuildOptions options = new BuildOptions();
        options.budget = MemoryPlan.FIXED + 60_000;
        List<String> records = Built.records("A", 4, 50_000);
        assertEquals(1, Built.corpus(folder, records, options).parts().size());
        options.fm = true;
        assertEquals(2, Built.corpus(folder, records, options).parts().size());
        assertThrows(MemoryFailure.class, () -> Built.corpus(folder, Built.records("A", 1, 200_000), options));
    }
}
