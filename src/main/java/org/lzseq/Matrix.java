package org.lzseq;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.lzseq.input.matrix.CountMatrix;
import org.lzseq.input.matrix.MatrixFile;

/** The counts of the letters at each position of a motif, for {@link Query#ofMatrices}. Immutable. */
public final class Matrix {
    final CountMatrix counts;

    private Matrix(CountMatrix counts) {
        this.counts = counts;
    }

    /**
     * Returns a matrix of counts, by position and then by letter: 4 or 20, in the order of {@link #letters}.
     *
     * @throws IllegalArgumentException if the counts are ragged, negative or none, or there are more than 1,000 positions
     */
    public static Matrix of(String id, double[][] counts) {
        return new Matrix(new CountMatrix(new Motif(id, "").name(), "", counts));
    }

    /**
     * Reads a MEME, JASPAR, TRANSFAC or HOMER file, or a bare table of counts.
     *
     * @throws IOException if the file cannot be read, is malformed or holds no matrix
     */
    public static List<Matrix> read(Path file, Listener listener) throws IOException {
        return MatrixFile.read(file, listener::warning).stream()
                .map(Matrix::new)
                .toList();
    }

    /** Returns the identifier, such as {@code MA0139.1}. */
    public String id() {
        return counts.id();
    }

    /** Returns the second name, such as {@code CTCF}, or else the consensus. */
    public String label() {
        return counts.label();
    }

    /** Returns {@code ACGT}, or the 20 amino acids in the order of their letters. */
    public String letters() {
        return counts.letters();
    }

    /** Returns the number of positions. */
    public int width() {
        return counts.width();
    }

    /** Returns the count of a letter, by its place in {@link #letters}, at a position from 0. */
    public double count(int position, int letter) {
        return counts.count(position, letter);
    }
}
