package org.lzseq;

import java.io.IOException;

/** An index in a format that this release no longer reads. Building it again mends that. */
public final class IndexTooOldException extends IOException {
    private static final long serialVersionUID = 1;

    IndexTooOldException(IOException cause) {
        super(cause.getMessage(), cause);
    }
}
