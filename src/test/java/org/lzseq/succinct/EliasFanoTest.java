package org.lzseq.succinct;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lzseq.store.Sections;
import org.lzseq.store.Stored;

/** Rank and select against a sorted array. */
class EliasFanoTest {
    @TempDir
    Path folder;

    private final Random random = new Random(7);

    @ParameterizedTest
    @CsvSource({"1,0", "448,1", "896,0.5", "30000,0.001", "30000,0.5", "30000,0.999"})
    void ranksAndSelectsAsACountDoes(int bound, double density) throws IOException {
        long[] members = RankedSets.members(bound, density);
        Sections sections =
                Stored.sections(folder, file -> EliasFano.write(file, "s", Stored.column(file, members), bound));
        EliasFano set = new EliasFano(sections, "s");
        RankedSets.check(members, bound, set);
        for (int i = 0; i < members.length; i++) {
            for (long value = i == 0 ? 0 : members[i - 1]; value <= members[i]; value++) {
                assertEquals(members[i], set.selectAfter(i, value));
            }
        }
    }

    @Test
    void positionsPastFourBillionAreKept() throws IOException {
        long[] members = random.longs(500, 0, 1L << 37).sorted().toArray();
        EliasFano set = new EliasFano(
                Stored.sections(folder, file -> EliasFano.write(file, "e", Stored.column(file, members), 1L << 37)),
                "e");
        for (int i = 0; i < members.length; i++) {
            assertEquals(members[i], set.select(i));
            assertEquals(i + 1, set.rank(members[i] + 1));
        }
    }
}
