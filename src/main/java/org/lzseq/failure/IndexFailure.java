package org.lzseq.failure;

import java.io.IOException;

/** An index file that cannot be used, as opening or verifying it shows. The API has a public exception for each kind. */
public final class IndexFailure extends IOException {
    private static final long serialVersionUID = 1;

    /** Why the file cannot be used. */
    public enum Kind {
        CORRUPT,
        TOO_OLD,
        TOO_NEW
    }

    private final Kind kind;

    private IndexFailure(Kind kind, String message) {
        super(message);
        this.kind = kind;
    }

    /** The state completes "the index is", as in "damaged in the header". */
    public static IndexFailure corrupt(Object file, String state) {
        return new IndexFailure(Kind.CORRUPT, file + ": the index is " + state + "; copy or build it again");
    }

    /** For an index whose metadata makes no sense to the code that opens it. */
    public static IndexFailure unreadable(Object file, RuntimeException cause) {
        IndexFailure failure = corrupt(file, "damaged (" + Failures.reason(cause) + ")");
        failure.initCause(cause);
        return failure;
    }

    /** Refuses a format outside a range. Formats count from 1, so a lower number can only be damage. */
    public static void requireFormat(Object file, long stated, int oldest, int newest) throws IndexFailure {
        if (stated < 1) {
            throw corrupt(file, "damaged in the header");
        }
        if (stated < oldest) {
            throw new IndexFailure(
                    Kind.TOO_OLD,
                    file + ": the header gives index format " + stated + ", older than this lzseq reads (" + oldest
                            + "); build the index again");
        }
        if (stated > newest) {
            throw new IndexFailure(
                    Kind.TOO_NEW,
                    file + ": the header gives index format " + stated + ", newer than this lzseq reads (" + newest
                            + "); upgrade lzseq or build the index again");
        }
    }

    public Kind kind() {
        return kind;
    }
}
