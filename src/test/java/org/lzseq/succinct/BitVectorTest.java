package org.lzseq.succinct;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lzseq.store.Sections;
import org.lzseq.store.Stored;

/** Rank and select against a sorted array. */
class BitVectorTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"1,0", "448,1", "896,0.5", "30000,0.001", "30000,0.5", "30000,0.999"})
    void ranksAndSelectsAsACountDoes(int bound, double density) throws IOException {
        long[] members = RankedSets.members(bound, density);
        Sections sections =
                Stored.sections(folder, file -> BitVector.write(file, "s", Stored.column(file, members), bound));
        RankedSets.check(members, bound, new BitVector(sections, "s"));
    }
}
