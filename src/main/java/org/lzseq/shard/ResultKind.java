package org.lzseq.shard;

import org.lzseq.output.Headers;

/** The kinds of result that can be gathered, each with the column of its pattern or pair names. */
enum ResultKind {
    HITS(1),
    BED(3),
    COUNTS(0),
    SEQUENCES(0),
    FILES(0),
    PRODUCTS(1),
    /** The columns are the three words of a header: the place, the pair and its primers. */
    FASTA(1),
    PAIR_COUNTS(0),
    PAIR_SEQUENCES(0),
    PAIR_FILES(0);

    final int nameColumn;

    ResultKind(int nameColumn) {
        this.nameColumn = nameColumn;
    }

    /** Tells the kind from the first line. */
    static ResultKind of(String line) {
        for (boolean byFile : new boolean[] {false, true}) {
            if (line.equals(Headers.list(byFile, false)) || line.equals(Headers.list(byFile, true))) {
                return byFile ? FILES : SEQUENCES;
            }
            if (line.equals(Headers.pairCounts(byFile))) {
                return byFile ? PAIR_FILES : PAIR_SEQUENCES;
            }
        }
        if (line.startsWith(">") && !line.contains("\t")) {
            return FASTA;
        }
        return switch (line) {
            case Headers.COUNTS -> COUNTS;
            case Headers.PAIR_COUNTS -> PAIR_COUNTS;
            case Headers.PRODUCTS -> PRODUCTS;
            default -> line.startsWith(Headers.HITS) ? HITS : BED;
        };
    }

    boolean hasHeader() {
        return this != BED && this != FASTA;
    }

    /** Tells whether there is exactly one row for each pattern or pair. */
    boolean isTotals() {
        return this == COUNTS || this == PAIR_COUNTS;
    }

    boolean isByFile() {
        return this == FILES || this == PAIR_FILES;
    }

    boolean mayBeOfLocate() {
        return this == HITS || this == BED;
    }

    boolean isOfList() {
        return this == SEQUENCES || this == FILES;
    }

    boolean mayBeOfAmplicon() {
        return this != HITS && this != COUNTS && !isOfList();
    }
}
