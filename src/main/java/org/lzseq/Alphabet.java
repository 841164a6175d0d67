package org.lzseq;

import org.lzseq.sequence.SequenceType;

/** The kind of sequence that an index holds. */
public enum Alphabet {
    DNA,
    RNA,
    PROTEIN;

    static Alphabet of(SequenceType residues) {
        return valueOf(residues.name());
    }

    SequenceType type() {
        return SequenceType.valueOf(name());
    }
}
