package org.lzseq.index;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lzseq.build.BuildOptions;
import org.lzseq.build.Built;
import org.lzseq.sequence.RecordTable;

/** Two indexes as one collection. */
class CorpusTest {
    @TempDir
    Path folder;

    @Test
    void recordsAndPositionsAreNumberedAcrossIndexes() throws IOException {
        List<Corpus.Member> members = new ArrayList<>();
        for (List<String> records : List.of(List.of("ACG"), List.of("TT", "GGGG"))) {
            members.add(new Corpus.Member(
                    Built.corpus(folder, records, new BuildOptions()).index(0), null));
        }
        Corpus corpus = new Corpus(members, false);
        assertArrayEquals(
                new int[] {0, 0, 0, 0, 1, 1, 1, 2, 2, 2, 2, 2},
                LongStream.range(0, corpus.length()).mapToInt(corpus::recordAt).toArray());
        assertEquals(1, corpus.fileOf(2));
        assertEquals(2, corpus.find("r1".getBytes(UTF_8)));
        assertEquals(RecordTable.REPEATED, corpus.find("r0".getBytes(UTF_8)));
    }
}
