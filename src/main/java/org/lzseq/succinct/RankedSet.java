package org.lzseq.succinct;

/** Distinct non-negative integers below a bound, numbered from 0 in ascending order. */
public interface RankedSet {
    long count();

    /** Returns how many members are below {@code value}, which may be anything from 0 to the bound. */
    long rank(long value);

    /** Returns the number of a member, or -1 for any other value below the bound. */
    long indexOf(long value);

    /** Returns a word from where a query about a value will first read, to start loading it. */
    long touch(long value);

    /** Returns the member with a given number. */
    long select(long index);
}
