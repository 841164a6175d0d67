package org.lzseq.kind;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.lzseq.output.HitColumns;
import org.lzseq.pattern.MatrixBatch;
import org.lzseq.pattern.WeightMatrix;
import org.lzseq.primitive.ByteBuilder;

/** The columns {@code score} and {@code pvalue}, and BED's score. All follow from a hit's letters. */
final class MatrixColumns implements HitColumns {
    private static final int MOST_BED_SCORE = 1000;

    private final MatrixBatch batch;

    /** By pattern and loss: both columns, once a hit has needed them. */
    private final List<AtomicReferenceArray<byte @Nullable []>> spelled = new ArrayList<>();

    MatrixColumns(MatrixBatch batch) {
        this.batch = batch;
        for (int pattern = 0; pattern < batch.size(); pattern++) {
            spelled.add(new AtomicReferenceArray<>(batch.matrix(pattern).slack() + 1));
        }
    }

    @Override
    public List<String> names() {
        return List.of("score", "pvalue");
    }

    @Override
    public void append(int pattern, int errors, int from, int length, ByteBuilder row) {
        WeightMatrix matrix = batch.matrix(pattern);
        int loss = matrix.loss(row.array(), from);
        byte[] columns = spelled.get(pattern).get(loss);
        if (columns == null) {
            columns = ("\t" + BigDecimal.valueOf(matrix.score(loss), 2) + "\t" + scientific(matrix.pValue(loss)))
                    .getBytes(US_ASCII);
            spelled.get(pattern).set(loss, columns);
        }
        row.add(columns);
    }

    /** As {@code %.2e} writes a number up to 1, but far more quickly. */
    private static String scientific(double value) {
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(3));
        String digits = rounded.unscaledValue() + "00";
        int exponent = value == 0 ? 0 : rounded.scale() + 1 - rounded.precision();
        return digits.charAt(0) + "." + digits.substring(1, 3) + (exponent == 0 ? "e+" : "e-")
                + (exponent < 10 ? "0" : "") + exponent;
    }

    @Override
    public boolean scoresLetters() {
        return true;
    }

    @Override
    public int score(int pattern, int errors, byte[] letters, int from, int length) {
        WeightMatrix matrix = batch.matrix(pattern);
        return (int) Math.min(
                MOST_BED_SCORE, Math.round(-10 * StrictMath.log10(matrix.pValue(matrix.loss(letters, from)))));
    }
}
