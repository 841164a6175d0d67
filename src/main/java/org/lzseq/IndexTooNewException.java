package org.lzseq;

import java.io.IOException;

/** An index in a format from a later release. Upgrading lzseq, or building the index again, mends that. */
public final class IndexTooNewException extends IOException {
    private static final long serialVersionUID = 1;

    IndexTooNewException(IOException cause) {
        super(cause.getMessage(), cause);
    }
}
