package org.lzseq;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.lzseq.index.layout.Layouts;

/** Every layout, with and without the optional sections and at several sample rates, answers as the naive scan does. */
class LayoutPropertyTest {
    private static final int[] SAMPLE_RATES = {1, 2, 6, 17};

    @TempDir
    Path folder;

    static Stream<Arguments> cases() {
        return Stream.of(Layouts.values())
                .flatMap(layout -> Stream.of(Sample.Kind.values()).map(kind -> Arguments.of(layout, kind)));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void answersAsTheNaiveScanDoes(Layouts layout, Sample.Kind kind) throws IOException {
        Random random = new Random((layout + " " + kind).hashCode() + Long.getLong("seed", 0));
        Sample sample = Sample.of(kind, random);
        Rules rules = new Rules(sample, random, false);
        int count = kind == Sample.Kind.SINGLE_LETTER ? 2 : 12;
        List<Naive.Rule> exact =
                Stream.generate(() -> rules.literal(90)).limit(count).toList();
        List<Naive.Rule> inexact =
                Stream.generate(() -> rules.degenerate(5, 14)).limit(count / 2).toList();
        List<Naive.Row> exactRows = Naive.locate(sample, exact, 0, !sample.protein());
        List<Naive.Row> inexactRows = Naive.locate(sample, inexact, 1, !sample.protein());
        for (String extra : List.of("none", "range", "listing")) {
            LzIndex index = sample.index(folder, () -> builder(layout, extra, random), false, random.nextInt(4) > 0);
            Agreement.assertHits(index, Agreement.query(exact).literal(true).strategy("walk"), exactRows);
            Agreement.assertHits(index, Agreement.query(inexact).mismatches(1).strategy("walk"), inexactRows);
            assertExtracts(sample, index, random);
        }
        LzIndex index =
                sample.index(folder, () -> builder(layout, "fm", random), random.nextBoolean(), random.nextBoolean());
        Agreement.assertHits(index, Agreement.query(exact).literal(true).strategy("fm"), exactRows);
        Agreement.assertHits(index, Agreement.query(inexact).mismatches(1).strategy("fm"), inexactRows);
    }

    /** Shrinks the limits, so that small texts get many runs, several parts and positions wider than the table. */
    private static IndexBuilder builder(Layouts layout, String extra, Random random) {
        IndexBuilder builder = new IndexBuilder()
                .layout(layout.label())
                .sample(SAMPLE_RATES[random.nextInt(SAMPLE_RATES.length)])
                .text(extra.equals("range") == (layout.number() % 2 == 0) || random.nextInt(4) == 0)
                .fm(extra.equals("fm"))
                .range(extra.equals("range"))
                .listing(extra.equals("listing"))
                .dropRmq(random.nextInt(3) * 3);
        builder.options.runLength = 20 + random.nextInt(400);
        builder.options.positionBits = 9;
        builder.options.shortestInLanes = random.nextInt(3) == 0 ? Long.MAX_VALUE : 0;
        builder.options.largestFmBlock = 300 + random.nextInt(3000);
        builder.options.mostPhrasesInPart = random.nextBoolean() ? 1500 : 1_000_000;
        return builder;
    }

    private static void assertExtracts(Sample sample, LzIndex index, Random random) throws IOException {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        Extractor extractor = index.extractor();
        extractor.options.pieceLength = 100 + random.nextInt(5000);
        extractor.writeAll(all);
        assertEquals(sample.fasta(-1), all.toString(UTF_8));
        for (int i = 0; i < 40; i++) {
            int record = random.nextInt(sample.entries().size());
            Sample.Entry entry = sample.entries().get(record);
            int start = random.nextInt(entry.letters().length() + 1);
            int end = start
                    + random.nextInt(Math.min(400, entry.letters().length() - (entry.circular() ? 0 : start)) + 1);
            assertEquals(Agreement.slice(entry, start, end), new String(index.extract(record, start, end), US_ASCII));
        }
    }
}
