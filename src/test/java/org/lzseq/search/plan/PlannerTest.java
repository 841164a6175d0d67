package org.lzseq.search.plan;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lzseq.build.BuildOptions;
import org.lzseq.cost.Costs;
import org.lzseq.index.Corpus;
import org.lzseq.pattern.MatchRules;
import org.lzseq.pattern.PatternBatch;
import org.lzseq.primitive.IntList;
import org.lzseq.scan.Matcher;
import org.lzseq.search.Texts;
import org.lzseq.source.Sources;

/** The choices whose reasons do not hang on exact prices. */
class PlannerTest {
    @TempDir
    Path folder;

    private final String text = ">t\n" + Texts.random(new Random(1), "ACGT", 400_000);

    /** Patterns that each cost so much to walk, and so much to scan for. */
    private Planner planner(Corpus corpus, int count, double walk, double scan) throws IOException {
        PatternBatch batch = Texts.kind(
                        corpus,
                        new MatchRules(),
                        Collections.nCopies(count, "ACGT").toArray(String[]::new))
                .methods()
                .patterns();
        Pass pass = new SimplePass("priced", scan, 0, patterns -> Matcher.all(List.of()));
        Estimate estimate =
                new Estimate(walk, Estimate.NEVER, Estimate.NEVER, 1, List.of(new Estimate.Offer(pass, 0, 0, 0, 1)));
        return new Planner(
                new PricedMethods() {
                    @Override
                    public PatternBatch patterns() {
                        return batch;
                    }

                    @Override
                    public Estimate estimate(int pattern) {
                        return estimate;
                    }
                },
                corpus,
                null,
                Long.MAX_VALUE,
                false,
                1);
    }

    @Test
    void aFewThatGiveUpTryAgainAndManyShareAScan() throws IOException {
        Planner planner = planner(Texts.corpus(folder, text), 1000, 1e3, 1e8);
        Round round = planner.plan(0);
        assertEquals(1000, round.lookedUp().size());
        IntList gaveUp = new IntList();
        gaveUp.fillWithRange(5, 8);
        assertTrue(planner.replan(round, gaveUp).route(0).budget()
                > 100 * round.route(0).budget());
        gaveUp.fillWithRange(0, 900);
        assertArrayEquals(
                gaveUp.toArray(), planner.replan(round, gaveUp).scanned().toArray());
    }

    @Test
    void aFileIsParsedOnlyIfThatIsRepaid() throws IOException {
        Corpus packed = new Corpus(
                List.of(Sources.resolve(Files.writeString(folder.resolve("t.fa"), text), new BuildOptions())), false);
        double parse = Costs.PARSE * packed.length();
        assertEquals(0, planner(packed, 10, 1, parse / 2).plan(0).lookedUp().size());
        assertEquals(10, planner(packed, 10, 1, parse * 2).plan(0).lookedUp().size());
    }
}
