package org.lzseq.search.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lzseq.cost.Costs;
import org.lzseq.index.Corpus;
import org.lzseq.index.SymbolPattern;
import org.lzseq.pattern.Composition;
import org.lzseq.pattern.MatrixBatch;
import org.lzseq.pattern.PatternBatch;
import org.lzseq.pattern.Shape;
import org.lzseq.pattern.WeightMatrix;
import org.lzseq.scan.MatrixMatcher;
import org.lzseq.scan.MatrixTarget;

/** The ways to find a weight matrix: a table of words of some length or, if few whole words are hits, a walk for each. */
public final class MatrixMethods implements PricedMethods {
    private static final int[] BASE_WORDS = {6, 9, 10};
    private static final int[] RESIDUE_WORDS = {2, 3, 4};

    /** The most entries of one strand of one matrix in a table, and the most words to walk for. */
    private static final int MOST_ENTRIES = 1 << 18;

    private static final int MOST_WALKED = 1 << 11;

    private final MatrixBatch batch;
    private final Composition text;
    private final CostModel costs;
    private final Map<Integer, Pass> passes = new HashMap<>();
    private final Map<Integer, Double> walkCosts = new HashMap<>();

    public MatrixMethods(MatrixBatch batch, Corpus corpus) {
        this.batch = batch;
        this.text = new Composition(corpus);
        this.costs = new CostModel(corpus, text);
    }

    @Override
    public PatternBatch patterns() {
        return batch;
    }

    @Override
    public Estimate estimate(int pattern) {
        WeightMatrix matrix = batch.matrix(pattern);
        MatrixTarget target = new MatrixTarget(pattern, 0, matrix);
        int strands = batch.strands();
        List<Estimate.Offer> offers = new ArrayList<>();
        for (int length : text.isNucleotide() ? BASE_WORDS : RESIDUE_WORDS) {
            double entries = count(target, target.core(length), length, MOST_ENTRIES);
            if (entries <= MOST_ENTRIES) {
                double met = entries / Math.pow(matrix.symbols().length, length);
                offers.add(new Estimate.Offer(
                        pass(length),
                        strands * Costs.TABLE_ENTRY * entries,
                        strands * Costs.MATRIX_CANDIDATE * met,
                        strands * entries,
                        strands * (2 * Long.BYTES * entries + 300.0 * matrix.width())));
            }
        }
        int words = count(target, 0, matrix.width(), MOST_WALKED);
        double walk = words > MOST_WALKED || words == 0
                ? Estimate.NEVER
                : strands * words * walkCosts.computeIfAbsent(matrix.width(), this::walkCost);
        return new Estimate(walk, Estimate.NEVER, Estimate.NEVER, 0, offers);
    }

    /** Stops at one more than a most. */
    private static int count(MatrixTarget target, int from, int length, int most) {
        int[] count = {0};
        target.list(from, length, (word, loss) -> ++count[0] <= most);
        return count[0];
    }

    private double walkCost(int width) {
        return costs.walk(Shape.ofRepeated(text.typicalSymbol(), width));
    }

    private Pass pass(int length) {
        // A longer word makes the table larger than the cache.
        double words = Math.pow(text.isNucleotide() ? 4 : 32, length);
        return passes.computeIfAbsent(
                length,
                first -> new SimplePass(
                        "through a table of words of " + length,
                        Costs.TABLE_SETUP + words,
                        Costs.TABLE_PROBE * (1 + words / (1 << 19)),
                        chosen -> new MatrixMatcher(
                                IntStream.of(chosen.toArray())
                                        .boxed()
                                        .flatMap(this::targets)
                                        .toList(),
                                length,
                                text.isNucleotide())));
    }

    private Stream<MatrixTarget> targets(int pattern) {
        return IntStream.range(0, batch.strands())
                .mapToObj(strand -> new MatrixTarget(pattern, strand, batch.matrix(pattern)));
    }

    @Override
    public List<Lookup> lookups(int pattern, Strategy strategy) {
        List<Lookup> lookups = new ArrayList<>();
        targets(pattern).forEach(target -> {
            List<Lookup.Piece> words = new ArrayList<>();
            target.list(0, target.reach(), (word, loss) -> {
                int[] sets = Arrays.stream(word).map(symbol -> 1 << symbol).toArray();
                return words.add(new Lookup.Piece(new SymbolPattern(sets, sets, 0), 0, 0));
            });
            lookups.add(new Lookup(lookups.size(), words, target, null));
        });
        return lookups;
    }
}
