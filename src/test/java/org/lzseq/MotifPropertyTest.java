package org.lzseq;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every strategy, and the planner's own choice, answers every kind of pattern as the naive scan does. */
class MotifPropertyTest {
    @TempDir
    Path folder;

    static Stream<Arguments> cases() {
        return Stream.of("auto", "fm", "walk", "pieces", "scan")
                .flatMap(strategy -> Stream.of(Sample.Kind.values())
                        .filter(kind -> kind != Sample.Kind.SINGLE_LETTER)
                        .map(kind -> Arguments.of(strategy, kind)));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void answersAsTheNaiveScanDoes(String strategy, Sample.Kind kind) throws IOException {
        Random random = new Random((strategy + kind).hashCode() + Long.getLong("seed", 0));
        Sample sample = Sample.of(kind, random);
        boolean listing = random.nextBoolean();
        LzIndex index = sample.index(
                folder,
                () -> new IndexBuilder()
                        .fm(strategy.equals("fm") || (strategy.equals("auto") && random.nextBoolean()))
                        .listing(listing)
                        .text(random.nextInt(4) > 0),
                random.nextBoolean(),
                false);
        for (int mismatches = 0; mismatches <= 3; mismatches++) {
            int most = mismatches;
            boolean equate = sample.protein() && random.nextBoolean();
            boolean both = !sample.protein() && random.nextInt(4) > 0;
            Rules rules = new Rules(sample, random, equate);
            for (boolean prosite : List.of(false, true)) {
                List<Naive.Rule> drawn = Stream.generate(
                                () -> prosite ? rules.prosite(2 * most + 2) : rules.degenerate(3 * most + 2, 80))
                        .limit(5)
                        .toList();
                Query query = strain(Agreement.query(drawn), random)
                        .strategy(strategy)
                        .mismatches(most)
                        .prosite(prosite)
                        .equateIl(equate)
                        .forwardOnly(!both);
                List<Naive.Row> expected = Naive.locate(sample, drawn, most, both);
                if (most == 0 || (most == 1 && !prosite)) {
                    Agreement.assertEverything(sample, index, query, expected);
                } else {
                    Agreement.assertHits(index, query, expected);
                }
            }
        }
    }

    /** Small chunks and sort buffers put hits on every seam, and an impatient walk gives way half done. */
    private static Query strain(Query query, Random random) {
        return query.threads(1 + random.nextInt(3)).with(options -> {
            options.scanChunk = 200 + random.nextInt(3000);
            options.sortCapacity = 64 << random.nextInt(8);
            options.patience = random.nextInt(3) == 0 ? 1e-4 : 1;
        });
    }

    @ParameterizedTest
    @EnumSource(names = {"RANDOM", "MESSY", "PROTEIN"})
    void aLargeBatchSharesOneScanThroughItsSeeds(Sample.Kind kind) throws IOException {
        Random random = new Random(kind.name().hashCode() + Long.getLong("seed", 0));
        Sample sample = Sample.of(kind, random);
        LzIndex index = sample.index(folder, IndexBuilder::new, false, false);
        Rules rules = new Rules(sample, random, false);
        for (int most : new int[] {0, 1, 3}) {
            boolean prosite = most == 0;
            List<Naive.Rule> drawn = Stream.generate(() -> prosite ? rules.prosite(9) : rules.degenerate(18, 30))
                    .limit(1200)
                    .toList();
            Query query = Agreement.query(drawn)
                    .mismatches(most)
                    .prosite(prosite)
                    .strategy("scan")
                    .with(options -> options.scanChunk = 777);
            Agreement.assertHits(index, query, Naive.locate(sample, drawn, most, !sample.protein()));
            // In the short messy text, too few gapped patterns gain from a table to pay for it.
            if (!prosite || kind != Sample.Kind.MESSY) {
                assertManyScanned("table of seeds", index, query);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"RANDOM", "REPETITIVE", "MESSY", "PROTEIN"})
    void aBatchOfStringsSharesOneScanThroughItsKeys(Sample.Kind kind) throws IOException {
        Random random = new Random(kind.name().hashCode() + Long.getLong("seed", 0));
        Sample sample = Sample.of(kind, random);
        LzIndex index = sample.index(folder, IndexBuilder::new, false, false);
        Rules rules = new Rules(sample, random, sample.protein());
        List<Naive.Rule> drawn = Stream.generate(() -> rules.literal(70))
                .filter(rule -> rule.text().length() > 3)
                .limit(150)
                .toList();
        Query query = Agreement.query(drawn)
                .literal(true)
                .equateIl(sample.protein())
                .strategy("scan")
                .with(options -> options.scanChunk = 777);
        Agreement.assertEverything(sample, index, query, Naive.locate(sample, drawn, 0, !sample.protein()));
        assertManyScanned("table of keys", index, query);
    }

    private static void assertManyScanned(String way, LzIndex index, Query query) throws IOException {
        List<String> log = new ArrayList<>();
        index.count(query.explain(log::add));
        long count = log.stream().filter(line -> line.contains(way)).count();
        assertTrue(10 * count > query.motifs().size(), count + " of " + log.size());
    }

    @ParameterizedTest
    @ValueSource(strings = {"walk", "pieces", "scan"})
    void aForcedStrategyIsTheOneUsed(String strategy) throws IOException {
        LzIndex index = Sample.of(Sample.Kind.RANDOM, new Random(1)).index(folder, IndexBuilder::new, false, false);
        List<String> log = new ArrayList<>();
        index.count(Query.of("ACGTNNACGT").mismatches(1).strategy(strategy).explain(log::add));
        assertEquals(1, log.size());
        assertTrue(log.get(0).contains(strategy), log.get(0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "walk", "scan"})
    void findsALongPatternAtEveryPlaceOfALongRun(String strategy) throws IOException {
        Path file = Files.writeString(folder.resolve("gap.fa"), ">gap\nACGT" + "N".repeat(300_000) + "ACGT\n");
        LzIndex index = LzIndex.openOrBuild(List.of(file), new IndexBuilder());
        Query query = Query.of("N".repeat(100_000), "T" + "N".repeat(1500), "N".repeat(300_001))
                .literal(true)
                .strategy(strategy);
        assertArrayEquals(new long[] {2 * 200_001, 2, 0}, index.count(query));
    }
}
