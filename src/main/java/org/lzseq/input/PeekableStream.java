package org.lzseq.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.lzseq.failure.Failures;
import org.lzseq.failure.MemoryFailure;

/**
 * A stream whose first bytes can be looked at, and whose failures name the file. It asks nothing of the stream below but
 * to be read, so pipes of any speed work.
 */
final class PeekableStream extends InputStream {
    private static final int HEAD = 512;

    /** An error that already names its file and cause. */
    static final class Failure extends IOException {
        private static final long serialVersionUID = 1;

        Failure(String message, @Nullable Throwable cause) {
            super(message, cause);
        }
    }

    final String name;

    private final InputStream in;
    private final String problem;
    private final byte[] head = new byte[HEAD];
    private int headLength;
    private int headRead;

    /** The problem words any error of the stream below; {@code %s} stands for its cause. */
    PeekableStream(InputStream in, String name, String problem) throws IOException {
        this.in = in;
        this.name = name;
        this.problem = problem;
        for (int count = 0; count >= 0 && headLength < HEAD; ) {
            count = readBelow(head, headLength, HEAD - headLength);
            headLength += Math.max(0, count);
        }
    }

    /** Returns the first bytes, one character each. */
    String head() {
        return new String(head, 0, headLength, ISO_8859_1);
    }

    IOException error(String cause) {
        return new Failure(name + ": " + cause, null);
    }

    /** Tells whether an error is ready for the user, and so must pass through the layers above unchanged. */
    static boolean isDescribed(@Nullable Throwable e) {
        return e instanceof Failure || e instanceof MemoryFailure;
    }

    static IOException describe(Exception e, String name, String problem) {
        if (isDescribed(e)) {
            return (IOException) e;
        }
        String reason = e instanceof EOFException ? "it ends too early" : Failures.reason(e);
        return new Failure(name + ": " + problem.replace("%s", reason), e);
    }

    private int readBelow(byte[] into, int at, int length) throws IOException {
        try {
            return in.read(into, at, length);
        } catch (IOException | RuntimeException e) {
            throw describe(e, name, problem);
        }
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return readNBytes(one, 0, 1) == 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] into, int at, int length) throws IOException {
        if (headRead == headLength) {
            return length == 0 ? 0 : headLength < HEAD ? -1 : readBelow(into, at, length);
        }
        int count = Math.min(length, headLength - headRead);
        System.arraycopy(head, headRead, into, at, count);
        headRead += count;
        return count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
