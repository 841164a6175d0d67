package org.lzseq.work;

/** Hears how far a step has come. Calls come from one thread and may be frequent. A total of 0 is unknown. */
@FunctionalInterface
public interface Progress {
    Progress SILENT = (step, done, total) -> {};

    void update(String step, long done, long total);
}
