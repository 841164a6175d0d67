package org.lzseq;

/** What an {@link Extractor} writes. */
public enum RegionFormat {
    /** A FASTA record for each region. The default. */
    FASTA,
    /** A line for each region: its label, a tab and its letters. */
    TSV,
    /** BED6 for what was extracted, followed by its letters. */
    BED
}
