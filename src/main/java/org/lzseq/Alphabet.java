package org.lzseq;

import org.lzseq.sequence.Residues;

/** The kind of sequence that an index holds. */
public enum Alphabet {
    DNA,
    RNA,
    PROTEIN;

    static Alphabet of(Residues residues) {
        return valueOf(residues.name());
    }

    Residues residues() {
        return Residues.valueOf(name());
    }
}
