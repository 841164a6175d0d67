package org.lzseq;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import java.util.function.Consumer;
import org.lzseq.failure.Failures;
import org.lzseq.work.Progress;

/**
 * Wraps the caller's own code before a query runs it. What that code throws travels up as a {@link Thrown}, which the
 * {@link Boundary} unwraps, so it is never taken for a sign of damage.
 */
final class Callbacks {
    /** Carries an unchecked exception of the caller's through the internal packages. */
    static final class Thrown extends RuntimeException {
        private static final long serialVersionUID = 1;

        private Thrown(Throwable original) {
            super(null, original, false, false);
        }

        /** Returns the exception to throw again, or throws it here if it is an error. */
        RuntimeException original() {
            if (getCause() instanceof Error error) {
                throw error;
            }
            return (RuntimeException) Objects.requireNonNull(getCause());
        }
    }

    private Callbacks() {}

    static <T> Consumer<T> consumer(Consumer<T> consumer) {
        Objects.requireNonNull(consumer, "consumer");
        return value -> {
            try {
                consumer.accept(value);
            } catch (RuntimeException | InternalError e) {
                throw new Thrown(e);
            }
        };
    }

    /** The consumer gets only record or file numbers below the limit. */
    static HolderConsumer rows(HolderConsumer consumer, int limit) {
        Objects.requireNonNull(consumer, "consumer");
        return (motif, record, count) -> {
            requireBelow(record, limit);
            try {
                consumer.accept(motif, record, count);
            } catch (RuntimeException | InternalError e) {
                throw new Thrown(e);
            }
        };
    }

    /** As {@link #rows}, for a consumer that may stop a search. */
    static HolderPredicate predicate(HolderPredicate consumer, int limit) {
        Objects.requireNonNull(consumer, "consumer");
        return (motif, record) -> {
            requireBelow(record, limit);
            try {
                return consumer.accept(motif, record);
            } catch (RuntimeException | InternalError e) {
                throw new Thrown(e);
            }
        };
    }

    static Progress progress(Listener listener) {
        Objects.requireNonNull(listener, "listener");
        return (step, done, total) -> {
            try {
                listener.progress(step, done, total);
            } catch (RuntimeException | InternalError e) {
                throw new Thrown(e);
            }
        };
    }

    static OutputStream output(OutputStream out) {
        Objects.requireNonNull(out, "out");
        return new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                try {
                    out.write(value);
                } catch (RuntimeException | InternalError e) {
                    throw new Thrown(e);
                }
            }

            @Override
            public void write(byte[] bytes, int from, int length) throws IOException {
                try {
                    out.write(bytes, from, length);
                } catch (RuntimeException | InternalError e) {
                    throw new Thrown(e);
                }
            }

            @Override
            public void flush() throws IOException {
                try {
                    out.flush();
                } catch (RuntimeException | InternalError e) {
                    throw new Thrown(e);
                }
            }
        };
    }

    /** Damage can make a listing give any number. Handed on, it would fail in the caller's code and look like a bug there. */
    private static void requireBelow(int record, int limit) {
        if (record < 0 || record >= limit) {
            throw Failures.damaged("a listing gives a record or file that does not exist");
        }
    }
}
