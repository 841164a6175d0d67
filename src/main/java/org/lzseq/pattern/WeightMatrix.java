package org.lzseq.pattern;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lzseq.input.matrix.CountMatrix;
import org.lzseq.sequence.Symbols;

/**
 * A count matrix turned into log-odds weights, in hundredths of a bit, with its threshold. Scores are integers, so every
 * way of adding them up gives the same. It works with losses: how far a letter falls short of its column's best.
 */
public final class WeightMatrix {
    /** The loss of a symbol that is none of the matrix's letters. It is too much on its own, yet sums do not overflow. */
    public static final int NO_LETTER = 1 << 28;

    public static final int SCALE = 100;

    private static final double PSEUDOCOUNT = 0.1;
    private static final int FIRST_RANGE = 1 << 10;

    /** Sums of chances differ in their last digits by the order of adding, which must not decide a tie. */
    private static final double TOLERANCE = 1 + 1e-9;

    private final int[] symbols;
    private final double[] background;

    /** By column, and then by symbol. */
    private final int[][] losses;

    private final int bestScore;
    private final int worstLoss;

    /** For each loss that a hit can have: the chance of that or less. */
    private final double[] pValues;

    /** Takes either the highest p-value of a hit, or its lowest score in bits. */
    WeightMatrix(CountMatrix counts, double[] background, double pValue, @Nullable Double minScore) {
        this.symbols = counts.letters().chars().map(Symbols::code).toArray();
        this.background = background;
        this.losses = new int[counts.width()][];
        int best = 0;
        int worst = 0;
        for (int column = 0; column < losses.length; column++) {
            int[] weights = weights(counts, column);
            int top = Arrays.stream(weights).max().orElseThrow();
            losses[column] = new int[Symbols.COUNT];
            Arrays.fill(losses[column], NO_LETTER);
            for (int letter = 0; letter < weights.length; letter++) {
                losses[column][symbols[letter]] = top - weights[letter];
            }
            best += top;
            worst += top - Arrays.stream(weights).min().orElseThrow();
        }
        bestScore = best;
        worstLoss = worst;
        pValues = minScore == null
                ? upTo(pValue)
                : chances((int) Math.max(-1, Math.min(worst, best - Math.ceil(minScore * SCALE - 1e-6))));
    }

    private int[] weights(CountMatrix counts, int column) {
        double total = IntStream.range(0, symbols.length)
                .mapToDouble(letter -> counts.count(column, letter))
                .sum();
        return IntStream.range(0, symbols.length)
                .map(letter -> {
                    double odds = (counts.count(column, letter) + PSEUDOCOUNT * background[letter])
                            / (total + PSEUDOCOUNT)
                            / background[letter];
                    return (int) Math.round(SCALE * StrictMath.log(odds) / StrictMath.log(2));
                })
                .toArray();
    }

    /** Only small losses matter, so the range is widened until it has one that is too common. */
    private double[] upTo(double pValue) {
        for (int range = Math.min(worstLoss, FIRST_RANGE); ; range = Math.min(worstLoss, 2 * range)) {
            double[] chances = chances(range);
            int count = (int) Arrays.stream(chances)
                    .takeWhile(chance -> chance <= pValue * TOLERANCE)
                    .count();
            if (count <= range || range == worstLoss) {
                return Arrays.copyOf(chances, count);
            }
        }
    }

    /** Returns the exact chance of each loss or less, up to a most, by adding one column at a time to the distribution. */
    private double[] chances(int most) {
        double[] chances = new double[most + 1];
        Arrays.fill(chances, 1);
        for (int[] column : losses) {
            double[] next = new double[chances.length];
            for (int letter = 0; letter < symbols.length; letter++) {
                addShifted(chances, column[symbols[letter]], background[letter], next);
            }
            chances = next;
        }
        return chances;
    }

    private static void addShifted(double[] from, int shift, double weight, double[] to) {
        for (int loss = shift; loss < to.length; loss++) {
            to[loss] += weight * from[loss - shift];
        }
    }

    public int width() {
        return losses.length;
    }

    /** Returns the greatest loss of a hit, or -1 if no window is one. */
    public int slack() {
        return pValues.length - 1;
    }

    /** Returns the symbols of its letters. */
    public int[] symbols() {
        return symbols.clone();
    }

    /** Returns the losses by column and symbol, as the forward strand reads where the matrix lies on a strand. */
    public int[][] losses(int strand) {
        int[][] copy = new int[width()][Symbols.COUNT];
        for (int column = 0; column < copy.length; column++) {
            for (int symbol = 0; symbol < Symbols.COUNT; symbol++) {
                copy[column][symbol] =
                        strand == 0 ? losses[column][symbol] : losses[width() - 1 - column][Shape.complement(symbol)];
            }
        }
        return copy;
    }

    /** Returns the loss of a hit's letters, as its strand reads. */
    public int loss(byte[] letters, int from) {
        int loss = 0;
        for (int column = 0; column < losses.length; column++) {
            int symbol = letters[from + column] & 31;
            loss += losses[column][symbol == Symbols.U ? Symbols.T : symbol];
        }
        return loss;
    }

    public int score(int loss) {
        return bestScore - loss;
    }

    public double pValue(int loss) {
        return Math.min(1, pValues[loss]);
    }

    /** Returns the p-value of the best windows. */
    double leastPValue() {
        return chances(0)[0];
    }
}
