package org.lzseq.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lzseq.index.Corpus;
import org.lzseq.primitive.LongCursor;
import org.lzseq.search.plan.SearchMethods;
import org.lzseq.search.plan.Strategy;

/** Order, counts and the cap, where look-ups and a scan both give hits. */
class SearchTest {
    @TempDir
    Path folder;

    private final String text = Texts.random(new Random(1), "ACGT", 30_000) + "AC".repeat(20_000);
    private final String[] patterns = {
        text.substring(40, 52), "AC".repeat(300), text.substring(900, 905), "CA".repeat(200), text.substring(7, 30)
    };
    private final SearchOptions options = new SearchOptions();
    private final List<String> log = Collections.synchronizedList(new ArrayList<>());
    private Corpus corpus;
    private SearchMethods methods;

    @BeforeEach
    void build() throws IOException {
        options.rules.forwardOnly = true;
        options.strategy = Strategy.WALK;
        options.patience = 1e-3;
        options.log = log::add;
        corpus = Texts.corpus(folder, ">t\n" + text);
        methods = Texts.kind(corpus, options.rules, patterns).methods();
    }

    private List<List<Integer>> starts() throws IOException {
        List<List<Integer>> starts = new ArrayList<>();
        try (Search search = Search.forHits(corpus, methods, options)) {
            LongCursor hits = search.hits();
            for (long key = hits.next(); key != LongCursor.END; key = hits.next()) {
                if (search.keys().pattern(key) != starts.size() - 1) {
                    starts.add(new ArrayList<>());
                }
                starts.get(starts.size() - 1).add((int) search.keys().place(key));
            }
        }
        return starts;
    }

    @Test
    void patternsThatGiveUpKeepTheirPlaceAmongTheOthers() throws IOException {
        assertEquals(
                Stream.of(patterns).map(pattern -> Texts.starts(text, pattern)).toList(), starts());
        long scanned = log.stream().filter(line -> line.contains("scanning")).count();
        assertTrue(scanned >= 2 && scanned < patterns.length, log.toString());
    }

    @Test
    void aPatternThatGivesUpIsNotCountedTwice() throws IOException {
        assertArrayEquals(
                Stream.of(patterns)
                        .mapToLong(pattern -> Texts.starts(text, pattern).size())
                        .toArray(),
                Search.count(corpus, methods, options));
    }

    @Test
    void aScanUnderACapKeepsTheFirstHitsOfEachPattern() throws IOException {
        options.strategy = Strategy.SCAN;
        options.maxHits = 4;
        options.scanChunk = 1000;
        assertEquals(
                Stream.of(patterns)
                        .map(pattern ->
                                Texts.starts(text, pattern).stream().limit(4).toList())
                        .toList(),
                starts());
    }
}
