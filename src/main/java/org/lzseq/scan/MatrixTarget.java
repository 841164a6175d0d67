package org.lzseq.scan;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.lzseq.pattern.WeightMatrix;

/** One strand of one {@link WeightMatrix}, as the forward strand reads. It keeps no state, so threads may share it. */
public final class MatrixTarget implements Verifier {
    /** Takes the symbols of a word, in an array that is used again, and its loss. Returns false to end the listing. */
    @FunctionalInterface
    public interface Words {
        boolean add(int[] symbols, int loss);
    }

    final int[][] losses;
    final int slack;
    private final int pattern;
    private final int strand;
    private final int[] letters;

    public MatrixTarget(int pattern, int strand, WeightMatrix matrix) {
        this.pattern = pattern;
        this.strand = strand;
        this.losses = matrix.losses(strand);
        this.slack = matrix.slack();
        this.letters = matrix.symbols();
    }

    @Override
    public int reach() {
        return losses.length;
    }

    @Override
    public void verify(byte[] text, int firstStart, int lastStart, HitSink out) throws IOException {
        for (int start = firstStart; start <= lastStart; start++) {
            int left = slack;
            for (int column = 0; column < losses.length && left >= 0; column++) {
                left -= losses[column][text[start + column]];
            }
            if (left >= 0) {
                report(start, out);
            }
        }
    }

    void report(int start, HitSink out) throws IOException {
        out.hit(pattern, strand, start, losses.length, 0);
    }

    /** Returns what random letters lose in a column, in all. */
    int weight(int column) {
        return Arrays.stream(letters)
                .map(letter -> Math.min(slack + 1, losses[column][letter]))
                .sum();
    }

    /** Returns the first of the consecutive columns in which random letters lose the most. */
    public int core(int length) {
        int[] weights = IntStream.range(0, losses.length).map(this::weight).toArray();
        return IntStream.rangeClosed(0, Math.max(0, losses.length - length))
                .boxed()
                .max(Comparator.comparingInt(
                        from -> Arrays.stream(weights, from, Math.min(weights.length, from + length))
                                .sum()))
                .orElseThrow();
    }

    /** Lists the words from a column on that leave a hit possible. Past the last column, any letter does. */
    public boolean list(int from, int length, Words out) {
        return slack < 0 || list(from, new int[length], 0, 0, out);
    }

    private boolean list(int from, int[] word, int index, int loss, Words out) {
        if (index == word.length) {
            return out.add(word, loss);
        }
        for (int letter : letters) {
            int more = loss + (from + index < losses.length ? losses[from + index][letter] : 0);
            word[index] = letter;
            if (more <= slack && !list(from, word, index + 1, more, out)) {
                return false;
            }
        }
        return true;
    }
}
