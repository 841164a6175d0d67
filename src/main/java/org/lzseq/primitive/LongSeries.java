package org.lzseq.primitive;

/** Non-negative longs of a known number, which can be read more than once. */
public interface LongSeries {
    long size();

    LongCursor read();
}
