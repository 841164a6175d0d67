package org.lzseq.failure;

import java.io.IOException;

/** Work that is refused because it does not fit the memory allowed. With more memory, the same input would do. */
public final class MemoryFailure extends IOException {
    private static final long serialVersionUID = 1;

    public MemoryFailure(String message) {
        super(message);
    }
}
