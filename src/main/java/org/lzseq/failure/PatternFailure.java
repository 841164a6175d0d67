package org.lzseq.failure;

import java.io.IOException;

/** A pattern that cannot be parsed or searched for. The API turns it into its public exception. */
public final class PatternFailure extends IOException {
    private static final long serialVersionUID = 1;

    public PatternFailure(String message) {
        super(message);
    }
}
