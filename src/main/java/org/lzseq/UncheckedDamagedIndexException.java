package org.lzseq;

/**
 * A query failed, and the index then failed a checksum. The message names the file and the section, and the cause is what
 * the query ran into. It is unchecked because any method that reads an index may meet damage.
 */
public final class UncheckedDamagedIndexException extends IllegalStateException {
    private static final long serialVersionUID = 1;

    UncheckedDamagedIndexException(String message, Throwable cause) {
        super(message, cause);
    }
}
