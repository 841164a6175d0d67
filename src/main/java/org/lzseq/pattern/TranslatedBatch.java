package org.lzseq.pattern;

/** Protein shapes that are searched for in the translations of nucleotides, so that each of their elements is a codon. */
public final class TranslatedBatch extends NamedBatch {
    private final ShapeBatch peptides;

    public TranslatedBatch(ShapeBatch peptides) {
        super(peptides, true, peptides.rules());
        this.peptides = peptides;
    }

    @Override
    public int minLength(int pattern) {
        return 3 * peptides.minLength(pattern);
    }

    @Override
    public int widestSpread() {
        return 3 * peptides.widestSpread();
    }

    @Override
    public int mostErrors() {
        return peptides.mostErrors();
    }

    @Override
    public String rulesInWords() {
        return peptides.rulesInWords() + " in the translation";
    }
}
