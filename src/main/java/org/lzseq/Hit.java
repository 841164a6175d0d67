package org.lzseq;

import org.lzseq.index.RecordText;
import org.lzseq.search.HitKeys;

/** One occurrence of a pattern. The object is reused: it is valid only during the call that receives it. */
public final class Hit {
    private final HitKeys keys;
    private final RecordText records;
    private long key;
    private long start;

    Hit(HitKeys keys, RecordText records) {
        this.keys = keys;
        this.records = records;
    }

    void set(long next) {
        key = next;
        start = records.moveToPosition(keys.place(next));
    }

    /** Returns the pattern's place in {@link Query#motifs}. */
    public int motif() {
        return keys.pattern(key);
    }

    /** Returns the number of the record. */
    public int record() {
        return records.record();
    }

    /** Returns the first position, from 0, on the forward strand. */
    public long start() {
        return start;
    }

    /** Returns the position after the last. Over a circular origin it exceeds the record's length. */
    public long end() {
        return start + keys.length(key);
    }

    /** Tells whether the pattern reads on the minus strand. */
    public boolean isMinus() {
        return keys.strand(key) == 1;
    }

    /** Returns the number of substitutions. */
    public int mismatches() {
        return keys.errors(key);
    }

    /** Returns the letters of the hit, reading as the pattern does. */
    public String matched() {
        return records.text(start, keys.length(key), isMinus());
    }

    /** Returns up to so many letters before the hit, reading as the pattern does. */
    public String left(int count) {
        return records.flank(start, end(), isMinus(), count, true);
    }

    /** Returns up to so many letters after the hit, reading as the pattern does. */
    public String right(int count) {
        return records.flank(start, end(), isMinus(), count, false);
    }
}
