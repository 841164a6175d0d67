package org.lzseq.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import org.lzseq.failure.Failures;

/** Standard output, on which a failed write is an error unless the reader has simply gone, as {@code head} does. */
final class StandardOutput extends OutputStream {
    /** The pipe was closed at its other end. */
    static final class ReaderGone extends IOException {
        private static final long serialVersionUID = 1;
    }

    private final OutputStream out;

    StandardOutput(OutputStream out) {
        this.out = out;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
        try {
            out.write(bytes, from, length);
        } catch (IOException e) {
            throw Failures.reason(e).equals(brokenPipe()) ? new ReaderGone() : Failures.writing("standard output", e);
        }
    }

    /** Java gives only the system's words for an error, in the user's language, so this provokes them for comparison. */
    private static String brokenPipe() {
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
            return "Broken pipe";
        } catch (IOException e) {
            return Failures.reason(e);
        }
    }
}
