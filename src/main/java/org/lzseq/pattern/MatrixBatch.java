package org.lzseq.pattern;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lzseq.failure.PatternFailure;
import org.lzseq.failure.Setting;
import org.lzseq.failure.UsageException;
import org.lzseq.index.Corpus;
import org.lzseq.input.matrix.CountMatrix;
import org.lzseq.primitive.Names;
import org.lzseq.sequence.Symbols;

/** Weight matrices, each with the threshold that the rules give it. */
public final class MatrixBatch extends NamedBatch {
    private static final double USUAL_P_VALUE = 1e-4;

    /** The count that the collection's own background gives a letter that it lacks, so that every weight is finite. */
    private static final double ABSENT_COUNT = 1;

    private final List<WeightMatrix> matrices = new ArrayList<>();
    private final MatchRules rules;
    private final double pValue;

    public MatrixBatch(List<String> names, List<String> texts, MatchRules rules, Corpus corpus) throws IOException {
        super(names, texts, corpus.type().isNucleotide(), rules);
        this.rules = rules;
        this.pValue = rules.pValue == null ? USUAL_P_VALUE : rules.pValue;
        String letters = corpus.type().isNucleotide() ? CountMatrix.BASES : CountMatrix.RESIDUES;
        double[] background = background(letters, rules.background, corpus);
        for (CountMatrix counts : rules.matrices) {
            if (!counts.letters().equals(letters)) {
                throw new PatternFailure("matrix " + Names.quote(counts.id()) + " has "
                        + counts.letters().length() + " letters, but the index holds "
                        + corpus.type().label());
            }
            matrices.add(new WeightMatrix(counts, background, pValue, rules.minScore));
        }
    }

    private static double[] background(String letters, @Nullable List<Double> given, Corpus corpus) {
        if (given != null && !given.isEmpty() && given.size() != letters.length()) {
            throw new UsageException(
                    Setting.BACKGROUND + " needs a frequency for each of " + letters + ", not " + given.size());
        }
        double[] shares = new double[letters.length()];
        for (int i = 0; i < shares.length; i++) {
            int symbol = Symbols.code(letters.charAt(i));
            int both = 1 << symbol | (corpus.type().isNucleotide() ? 1 << Shape.complement(symbol) : 0);
            shares[i] = given == null
                    ? 1
                    : given.isEmpty() ? Math.max(ABSENT_COUNT, (double) corpus.count(both)) : given.get(i);
        }
        double total = Arrays.stream(shares).sum();
        return Arrays.stream(shares).map(share -> share / total).toArray();
    }

    public WeightMatrix matrix(int pattern) {
        return matrices.get(pattern);
    }

    @Override
    public List<String> warnings() {
        return IntStream.range(0, size())
                .filter(pattern -> matrix(pattern).slack() < 0)
                .mapToObj(pattern -> String.format(
                        Locale.ROOT,
                        "matrix %s cannot reach the threshold: its best score is %.2f, with a p-value of %.2e",
                        Names.quote(name(pattern)),
                        matrix(pattern).score(0) / (double) WeightMatrix.SCALE,
                        matrix(pattern).leastPValue()))
                .toList();
    }

    @Override
    public @Nullable CountMatrix profile(int pattern) {
        return rules.matrices.get(pattern);
    }

    @Override
    public int minLength(int pattern) {
        return matrix(pattern).width();
    }

    @Override
    public int widestSpread() {
        return 0;
    }

    @Override
    public int mostErrors() {
        return 0;
    }

    @Override
    public String rulesInWords() {
        return rules.minScore == null ? "P-values up to " + pValue : "Scores from " + rules.minScore + " bits";
    }
}
