package org.lzseq.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lzseq.build.BuildOptions;
import org.lzseq.build.Built;
import org.lzseq.index.Corpus;
import org.lzseq.primitive.LongCursor;
import org.lzseq.search.plan.SearchMethods;

/** Which patterns the FM-index keeps, and which it hands on. */
class FmFinderTest {
    @TempDir
    Path folder;

    @Test
    void aPatternInARepeatIsCountedAtOnceButLocatedByAWalk() throws IOException {
        List<String> records = new ArrayList<>(Built.records("ACGT", 3, 70_000));
        String unit = records.get(0).substring(0, 24);
        records.add((unit + "T").repeat(5000));
        BuildOptions build = new BuildOptions();
        build.fm = true;
        Corpus corpus = Built.corpus(folder, records, build);
        SearchOptions options = new SearchOptions();
        List<String> log = Collections.synchronizedList(new ArrayList<>());
        options.log = log::add;
        SearchMethods methods = Texts.kind(
                        corpus, options.rules, unit, records.get(1).substring(7, 31))
                .methods();
        assertArrayEquals(new long[] {5001, 1}, Search.count(corpus, methods, options));
        assertTrue(log.size() == 2 && log.stream().allMatch(line -> line.contains("FM-index")), log.toString());
        try (Search search = Search.forHits(corpus, methods, options)) {
            LongCursor hits = search.hits();
            for (long place : LongStream.concat(
                            LongStream.range(-1, 5000).map(i -> i < 0 ? 0 : 210_003 + 25 * i), LongStream.of(70_008))
                    .toArray()) {
                assertEquals(place, search.keys().place(hits.next()));
            }
            assertEquals(LongCursor.END, hits.next());
        }
        assertEquals(
                1, log.stream().filter(line -> line.contains("a walk locates")).count(), log.toString());
    }
}
