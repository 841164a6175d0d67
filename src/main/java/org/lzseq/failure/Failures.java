package org.lzseq.failure;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Words for I/O errors, whose own messages are often only a path. */
public final class Failures {
    private Failures() {}

    public static String reason(Throwable e) {
        if (e instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
        return reason == null ? e.getClass().getSimpleName() : reason;
    }

    /** Tells whether more memory could cure a failure, however it was wrapped on its way up. */
    public static boolean isLackOfMemory(Throwable e) {
        for (Throwable cause = e; cause != null; cause = cause.getCause()) {
            if (cause instanceof MemoryFailure || cause instanceof OutOfMemoryError) {
                return true;
            }
        }
        return false;
    }

    public static IOException reading(Object file, IOException cause) {
        return new IOException(file + ": cannot read: " + reason(cause), cause);
    }

    public static IOException writing(Object file, IOException cause) {
        return new IOException(file + ": cannot write: " + reason(cause), cause);
    }

    /** For query code that meets values no sound index holds. */
    public static DamageFailure damaged(String what) {
        return new DamageFailure(what);
    }
}
