package org.lzseq.failure;

/** Refuses settings out of range, under the names that the commands give them. */
public final class Checks {
    private static final int MOST_THREADS = 1024;

    private Checks() {}

    public static void range(String name, long value, long least, long most) {
        if (value < least || value > most) {
            throw new UsageException(
                    name + " must be " + (value < least ? "at least " + least : "at most " + most) + ", not " + value);
        }
    }

    public static void threads(int count) {
        range("-j", count, 1, MOST_THREADS);
    }
}
