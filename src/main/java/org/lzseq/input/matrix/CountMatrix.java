package org.lzseq.input.matrix;

import org.lzseq.failure.UsageException;

/** How often each letter was seen in each column of a motif's aligned sites. Immutable. */
public final class CountMatrix {
    public static final String BASES = "ACGT";
    public static final String RESIDUES = "ACDEFGHIKLMNPQRSTVWY";

    /** The most columns of one matrix. */
    public static final int WIDEST = 1000;

    private final String id;
    private final String name;
    private final double[][] counts;

    /** Copies {@code counts[column][letter]}, in the order of BASES or RESIDUES. An empty name means none. */
    public CountMatrix(String id, String name, double[][] counts) {
        this.id = id;
        this.name = name;
        if (counts.length == 0 || counts.length > WIDEST) {
            throw refusal("has " + counts.length + " columns; it needs from 1 to " + WIDEST);
        }
        this.counts = new double[counts.length][];
        for (int column = 0; column < counts.length; column++) {
            this.counts[column] = counts[column].clone();
            check(column);
        }
    }

    private void check(int column) {
        int letters = counts[column].length;
        if (letters != counts[0].length || (letters != BASES.length() && letters != RESIDUES.length())) {
            throw refusal("has " + letters + " counts in column " + (column + 1)
                    + "; every column needs 4 for nucleotides, or 20 for proteins");
        }
        double total = 0;
        for (double count : counts[column]) {
            total += count;
            if (count < 0 || !Double.isFinite(total)) {
                throw refusal("has " + count + " in column " + (column + 1) + "; counts are finite and not negative");
            }
        }
    }

    private UsageException refusal(String cause) {
        return new UsageException("the matrix " + id + " " + cause);
    }

    public String id() {
        return id;
    }

    /** Returns the second name, or else the consensus: each column's commonest letter, and the first of a tie. */
    public String label() {
        if (!name.isEmpty()) {
            return name;
        }
        StringBuilder consensus = new StringBuilder();
        for (double[] column : counts) {
            int best = 0;
            for (int letter = 1; letter < column.length; letter++) {
                best = column[letter] > column[best] ? letter : best;
            }
            consensus.append(letters().charAt(best));
        }
        return consensus.toString();
    }

    /** Returns BASES or RESIDUES. */
    public String letters() {
        return counts[0].length == BASES.length() ? BASES : RESIDUES;
    }

    public int width() {
        return counts.length;
    }

    public double count(int column, int letter) {
        return counts[column][letter];
    }
}
