package org.lzseq;

/** Hears what long work is doing. Every method does nothing unless overridden. */
public interface Listener {
    /** A listener that ignores everything. */
    Listener SILENT = new Listener() {};

    /** Tells how far a step has come, in units of its own. A total of 0 is unknown. Calls may be frequent. */
    default void progress(String step, long done, long total) {}

    /** Tells of something that may make a result other than the user expects. */
    default void warning(String message) {}

    /** Gives advice that does not bear on the result. */
    default void note(String message) {}
}
