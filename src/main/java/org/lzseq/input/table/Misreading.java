package org.lzseq.input.table;

/** Says why some text cannot be read with certainty. Whoever catches it adds the place. */
public final class Misreading extends Exception {
    private static final long serialVersionUID = 1;

    Misreading(String message) {
        super(message, null, false, false);
    }
}
