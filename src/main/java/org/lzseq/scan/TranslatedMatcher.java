package org.lzseq.scan;

import java.io.IOException;
import org.lzseq.pattern.GeneticCode;
import org.lzseq.pattern.Shape;
import org.lzseq.sequence.Symbols;

/** Runs a matcher of proteins over each reading frame of a block of nucleotides in turn. No more is ever translated. */
public final class TranslatedMatcher implements Matcher {
    private static final int BITS = 5;

    private final Matcher peptides;
    private final int strands;
    private final int peptideReach;

    /** By strand, and by three symbols as they stand on the forward strand: the residue. */
    private final byte[][] residues = new byte[2][1 << (3 * BITS)];

    public TranslatedMatcher(Matcher peptides, GeneticCode code, int strands) {
        this.peptides = peptides;
        this.strands = strands;
        this.peptideReach = peptides.reach();
        for (int a = 0; a < Symbols.COUNT; a++) {
            for (int b = 0; b < Symbols.COUNT; b++) {
                for (int c = 0; c < Symbols.COUNT; c++) {
                    residues[0][(a << BITS | b) << BITS | c] = (byte) code.translate(a, b, c);
                    residues[1][(a << BITS | b) << BITS | c] =
                            (byte) code.translate(Shape.complement(c), Shape.complement(b), Shape.complement(a));
                }
            }
        }
    }

    @Override
    public int reach() {
        return 3 * (peptideReach + 3);
    }

    @Override
    public void scan(TextBlock block, HitSink out) throws IOException {
        TextBlock frame = block.workspace(this, TextBlock.class, () -> new TextBlock(false));
        // On the minus strand a hit's first codon lies furthest on, so every codon within reach is a start.
        int codons = (block.end() - TextBlock.FIRST + 2) / 3 + peptideReach;
        for (int strand = 0; strand < strands; strand++) {
            for (int offset = 0; offset < 3; offset++) {
                boolean minus = strand == 1;
                int first = TextBlock.FIRST + offset;
                byte[] translation = frame.blank(codons, peptideReach);
                // One more codon on each side shows anchors where the record ends.
                translate(
                        block.symbols(),
                        first - 3,
                        codons + 2,
                        residues[strand],
                        translation,
                        TextBlock.FIRST + (minus ? codons : -1),
                        minus ? -1 : 1);
                frame.placeLike(block);
                peptides.scan(frame, (pattern, none, at, length, errors) -> {
                    int start = first + 3 * (minus ? codons - (at - TextBlock.FIRST) - length : at - TextBlock.FIRST);
                    if (start >= TextBlock.FIRST && start < block.end()) {
                        out.hit(pattern, minus ? 1 : 0, start, 3 * length, errors);
                    }
                });
            }
        }
    }

    private static void translate(byte[] bases, int from, int codons, byte[] table, byte[] into, int first, int step) {
        for (int i = 0; i < codons; i++) {
            int at = from + 3 * i;
            into[first + step * i] = table[(bases[at] << BITS | bases[at + 1]) << BITS | bases[at + 2]];
        }
    }
}
