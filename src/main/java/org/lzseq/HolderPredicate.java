package org.lzseq;

/** Takes records or files as they are found. */
@FunctionalInterface
public interface HolderPredicate {
    /** Takes the numbers of a pattern and of a record or file that holds it. Returns false to end that pattern's search. */
    boolean accept(int motif, int holder);
}
