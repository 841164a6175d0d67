package org.lzseq;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Products against pairing every two naive hits. */
class AmplifierTest {
    @TempDir
    Path folder;

    private static List<Amplicon> naive(
            Sample sample, int pair, List<Naive.Rule> primers, int mismatches, int least, int most) {
        List<Naive.Row> hits = Naive.locate(sample, primers, mismatches, true);
        // Primers 0 and 1 are the forward alternatives. Of equal products, the first has the fewest mismatches.
        List<Amplicon> products = new ArrayList<>();
        for (Naive.Row left : hits.stream().filter(hit -> !hit.minus()).toList()) {
            Sample.Entry entry = sample.entries().get(left.record());
            int length = entry.letters().length();
            for (Naive.Row right : hits.stream()
                    .filter(hit -> hit.minus() && hit.record() == left.record())
                    .toList()) {
                long turn = entry.circular() && right.start() < left.end() ? length : 0;
                long size = right.end() + turn - left.start();
                String kind = (left.motif() < 2 ? "F" : "R") + "-" + (right.motif() < 2 ? "F" : "R");
                boolean minus = kind.equals("R-F");
                if (right.start() + turn >= left.end() && size >= least && size <= Math.min(most, length)) {
                    products.add(new Amplicon(
                            pair,
                            left.record(),
                            left.start(),
                            left.start() + size,
                            minus,
                            minus ? "F-R" : kind,
                            (minus ? right : left).mismatches(),
                            (minus ? left : right).mismatches()));
                }
            }
        }
        Comparator<Amplicon> place = Comparator.comparingInt(Amplicon::record)
                .thenComparingLong(Amplicon::start)
                .thenComparingLong(Amplicon::end)
                .thenComparing(Amplicon::minus)
                .thenComparingInt(product -> "F-R F-F R-R".indexOf(product.primers()));
        products.sort(
                Comparator.<Amplicon>comparingInt(product -> product.forwardMismatches() + product.reverseMismatches())
                        .thenComparingInt(product ->
                                product.minus() ? product.reverseMismatches() : product.forwardMismatches()));
        TreeSet<Amplicon> distinct = new TreeSet<>(place);
        products.forEach(distinct::add);
        return List.copyOf(distinct);
    }

    @ParameterizedTest
    @EnumSource(names = {"RANDOM", "EMPTY_RECORDS", "MESSY"})
    void everyTwoHitsThatFaceEachOtherAreAProduct(Sample.Kind kind) throws IOException {
        Random random = new Random(kind.name().hashCode() + Long.getLong("seed", 0));
        Sample drawn = Sample.of(kind, random);
        Sample sample = new Sample(
                drawn.entries().stream()
                        .map(entry ->
                                new Sample.Entry(entry.name(), entry.letters(), random.nextBoolean(), entry.file()))
                        .toList(),
                false);
        Rules rules = new Rules(sample, random, false);
        List<PrimerPair> pairs = new ArrayList<>();
        List<Amplicon> expected = new ArrayList<>();
        for (int pair = 0; pair < 6; pair++) {
            List<Naive.Rule> primers =
                    Stream.generate(() -> rules.degenerate(5, 8)).limit(3).toList();
            pairs.add(new PrimerPair(
                    "p" + pair,
                    List.of(primers.get(0).text(), primers.get(1).text()),
                    List.of(primers.get(2).text()),
                    0,
                    pair % 2 * 70));
            expected.addAll(naive(sample, pair, primers, 1, 14, pair % 2 == 1 ? 70 : 150));
        }
        List<Amplicon> found = new ArrayList<>();
        new Amplifier(sample.index(folder, IndexBuilder::new, false, false), pairs)
                .mismatches(1)
                .minLength(14)
                .maxLength(150)
                .amplify(found::add);
        assertTrue(expected.stream()
                .anyMatch(product -> product.end()
                        > sample.entries().get(product.record()).letters().length()));
        Agreement.assertSame(expected, found, pairs.toString());
    }
}
