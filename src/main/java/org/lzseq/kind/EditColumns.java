package org.lzseq.kind;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lzseq.output.HitColumns;
import org.lzseq.pattern.Aligner;
import org.lzseq.pattern.ShapeBatch;
import org.lzseq.primitive.ByteBuilder;
import org.lzseq.sequence.Symbols;

/** The columns {@code edits} and {@code cigar}. A hit's key has no room for its alignment, so that is made again here. */
final class EditColumns implements HitColumns {
    private static final int SLOTS = 64;

    /** One thread's aligners for the patterns that it met last, and the symbols of a hit. */
    private static final class Workspace {
        final int[] patterns = new int[SLOTS];
        final @Nullable Aligner[] aligners = new Aligner[SLOTS];
        byte[] symbols = new byte[0];
    }

    private final ShapeBatch batch;

    @SuppressWarnings("ThreadLocalUsage") // The aligners belong to this batch, and go with it.
    private final ThreadLocal<Workspace> workspaces = ThreadLocal.withInitial(Workspace::new);

    EditColumns(ShapeBatch batch) {
        this.batch = batch;
    }

    @Override
    public List<String> names() {
        return List.of("edits", "cigar");
    }

    @Override
    public void append(int pattern, int errors, int from, int length, ByteBuilder row) {
        row.add('\t').number(errors).add('\t');
        if (errors == 0) {
            row.number(length).add('=');
            return;
        }
        Workspace work = workspaces.get();
        int margin = 2 * batch.rules().gaps() + 1;
        if (work.symbols.length < length + 2 * margin) {
            work.symbols = new byte[length + 4 * margin];
        }
        for (int i = 0; i < length; i++) {
            int symbol = Symbols.code(row.array()[from + i]);
            work.symbols[margin + i] = (byte) (symbol == Symbols.U && batch.isNucleotide() ? Symbols.T : symbol);
        }
        aligner(work, pattern).appendCigar(work.symbols, margin, length, row);
    }

    private Aligner aligner(Workspace work, int pattern) {
        Aligner aligner = work.aligners[pattern % SLOTS];
        if (aligner == null || work.patterns[pattern % SLOTS] != pattern) {
            try {
                aligner = new Aligner(batch.shape(pattern), false, batch.rules(), batch.isNucleotide());
            } catch (IOException e) {
                throw new IllegalStateException("a pattern that was checked does not parse", e);
            }
            work.aligners[pattern % SLOTS] = aligner;
            work.patterns[pattern % SLOTS] = pattern;
        }
        return aligner;
    }
}
