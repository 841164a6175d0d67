package org.lzseq.pattern;

/** A product over positions, of chances or of choices, kept apart by the number of mismatches up to a limit. */
public final class MismatchSpectrum {
    private final double[] byMismatches;

    public MismatchSpectrum(int maxMismatches) {
        byMismatches = new double[maxMismatches + 1];
        byMismatches[0] = 1;
    }

    public void times(double match, double mismatch) {
        for (int k = byMismatches.length - 1; k > 0; k--) {
            byMismatches[k] = byMismatches[k] * match + byMismatches[k - 1] * mismatch;
        }
        byMismatches[0] *= match;
    }

    public double total() {
        double total = 0;
        for (double part : byMismatches) {
            total += part;
        }
        return total;
    }
}
