package org.lzseq;

import java.io.IOException;

/** A pattern that cannot be parsed or searched for. The message names the pattern and the column at fault. */
public final class BadPatternException extends IOException {
    private static final long serialVersionUID = 1;

    BadPatternException(IOException cause) {
        super(cause.getMessage(), cause);
    }
}
