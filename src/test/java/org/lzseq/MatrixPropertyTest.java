package org.lzseq;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Weight matrices against scoring every window, with p-values from listing every word. */
class MatrixPropertyTest {
    @TempDir
    Path folder;

    /** A matrix's weights in hundredths of a bit, and the chance of each score. */
    private record Scored(String letters, int[][] weights, TreeMap<Integer, Double> chances) {
        static Scored of(String letters, double[][] counts, double[] background) {
            int[][] weights = new int[counts.length][letters.length()];
            for (int column = 0; column < counts.length; column++) {
                for (int i = 0; i < letters.length(); i++) {
                    double share = (counts[column][i] + 0.1 * background[i])
                            / (Arrays.stream(counts[column]).sum() + 0.1);
                    weights[column][i] = (int) Math.round(100 * Math.log(share / background[i]) / Math.log(2));
                }
            }
            Scored scored = new Scored(letters, weights, new TreeMap<>());
            scored.listWords(0, 0, 1, background);
            return scored;
        }

        private void listWords(int column, int score, double chance, double[] background) {
            if (column == weights.length) {
                chances.merge(score, chance, Double::sum);
            }
            for (int i = 0; column < weights.length && i < letters.length(); i++) {
                listWords(column + 1, score + weights[column][i], chance * background[i], background);
            }
        }

        /** Returns null for a window with another letter. */
        Integer score(String window) {
            String upper = window.toUpperCase(Locale.ROOT).replace(letters.length() == 4 ? 'U' : '#', 'T');
            return upper.chars().anyMatch(letter -> letters.indexOf(letter) < 0)
                    ? null
                    : IntStream.range(0, weights.length)
                            .map(i -> weights[i][letters.indexOf(upper.charAt(i))])
                            .sum();
        }

        double pValue(int score) {
            return chances.tailMap(score).values().stream()
                    .mapToDouble(chance -> chance)
                    .sum();
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"RANDOM", "EMPTY_RECORDS", "MESSY", "PROTEIN"})
    void hitsAreTheWindowsThatReachTheThreshold(Sample.Kind kind) throws IOException {
        Random random = new Random(kind.name().hashCode() + Long.getLong("seed", 0));
        Sample sample = Sample.of(kind, random);
        String letters = sample.protein() ? "ACDEFGHIKLMNPQRSTVWY" : "ACGT";
        double[] background = sample.protein()
                ? DoubleStream.generate(() -> 0.05).limit(20).toArray()
                : new double[] {0.35, 0.15, 0.2, 0.3};
        List<Matrix> matrices = new ArrayList<>();
        List<Scored> scored = new ArrayList<>();
        for (int number = 0; number < 10; number++) {
            double[][] counts = new double[1 + number % (sample.protein() ? 4 : 9)][];
            Arrays.setAll(
                    counts,
                    column -> random.doubles(letters.length())
                            .map(share -> Math.floor(60 * Math.pow(share, 4)))
                            .toArray());
            Arrays.stream(counts).forEach(column -> column[0]++);
            matrices.add(Matrix.of("m" + number, counts));
            scored.add(Scored.of(letters, counts, background));
        }
        LzIndex index = sample.index(folder, IndexBuilder::new, random.nextBoolean(), false);
        Query query = Query.ofMatrices(matrices)
                .background(background)
                .with(options -> options.scanChunk = 100 + random.nextInt(900));
        List<Naive.Row> byPValue = naive(
                sample,
                scored,
                scored.stream()
                        .mapToInt(matrix -> matrix.chances().keySet().stream()
                                .filter(score -> matrix.pValue(score) <= 0.0123)
                                .findFirst()
                                .orElse(Integer.MAX_VALUE))
                        .toArray());
        assertFalse(byPValue.isEmpty());
        for (String strategy : List.of("auto", "walk", "scan")) {
            Agreement.assertHits(index, query.pValue(0.0123).strategy(strategy), byPValue);
        }
        Agreement.assertHits(
                index,
                query.minScore(2.5),
                naive(
                        sample,
                        scored,
                        IntStream.generate(() -> 250).limit(scored.size()).toArray()));
        try (Stream<Match> matches = index.matches(query.pValue(0.0123).maxHits(20))) {
            matches.forEach(match -> {
                Scored matrix = scored.get(query.motifs().indexOf(match.motif()));
                int score = matrix.score(match.matched());
                assertEquals(score / 100.0, match.score().orElseThrow(), 1e-9);
                assertEquals(1, match.pValue().orElseThrow() / matrix.pValue(score), 0.0051);
            });
        }
    }

    private static List<Naive.Row> naive(Sample sample, List<Scored> matrices, int[] thresholds) {
        List<Naive.Row> rows = new ArrayList<>();
        for (int motif = 0; motif < matrices.size(); motif++) {
            int width = matrices.get(motif).weights().length;
            for (int record = 0; record < sample.entries().size(); record++) {
                Sample.Entry entry = sample.entries().get(record);
                for (int start = 0;
                        start < entry.letters().length()
                                && width <= entry.letters().length();
                        start++) {
                    String window = Agreement.slice(entry, start, start + width);
                    for (boolean minus : sample.protein() ? List.of(false) : List.of(false, true)) {
                        String read = minus
                                ? Naive.reverseComplement(
                                        window, entry.letters().startsWith("U"))
                                : window;
                        Integer score = read.length() < width
                                ? null
                                : matrices.get(motif).score(read);
                        if (score != null && score >= thresholds[motif]) {
                            rows.add(new Naive.Row(motif, record, start, start + width, minus, 0, read));
                        }
                    }
                }
            }
        }
        return rows;
    }
}
