package org.lzseq;

import java.io.IOException;

/** An index file that is cut off or fails a checksum. The message names the file and where the damage lies. */
public final class DamagedIndexException extends IOException {
    private static final long serialVersionUID = 1;

    DamagedIndexException(IOException cause) {
        super(cause.getMessage(), cause);
    }
}
