package org.lzseq.work;

/**
 * Receives how far a step has come, for a display. Calls come from one thread and may be frequent. A total of 0 means
 * that it is unknown.
 */
@FunctionalInterface
public interface Progress {
    Progress SILENT = (step, done, total) -> {};

    void update(String step, long done, long total);
}
