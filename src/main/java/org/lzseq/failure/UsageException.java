package org.lzseq.failure;

/** A setting that cannot work, as opposed to the illegal argument that damaged data may lead to. */
public final class UsageException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    public UsageException(String message) {
        super(message);
    }
}
