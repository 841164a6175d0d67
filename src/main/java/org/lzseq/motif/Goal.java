package org.lzseq.motif;

/** What a search keeps of its hits. */
public enum Goal {
    HITS,
    COUNTS,
    /** The distinct records, or files, that hold them. */
    HOLDERS
}
