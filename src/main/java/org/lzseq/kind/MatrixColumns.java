package org.lzseq.kind;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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
            columns = String.format(
                            Locale.ROOT,
                            "\t%.2f\t%.2e",
                            matrix.score(loss) / (double) WeightMatrix.SCALE,
                            matrix.pValue(loss))
                    .getBytes(US_ASCII);
            spelled.get(pattern).set(loss, columns);
        }
        row.add(columns);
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
