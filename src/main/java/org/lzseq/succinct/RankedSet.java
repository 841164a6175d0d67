package org.lzseq.succinct;

/**
 * A fixed set of non-negative integers below a bound, numbered from 0 in ascending order, so that {@code
 * rank(select(i)) == i}. {@link BitVector} suits dense sets and {@link EliasFano} sparse ones.
 */
public interface RankedSet {
    long count();

    /** Returns how many members are below {@code value}, which may be anything from 0 to the bound. */
    long rank(long value);

    /** Returns the number of a member, or -1 for any other value below the bound. */
    long indexOf(long value);

    /** Prefetches what a query about a value will first read. The result is only for {@code Bytes.keep}. */
    long touch(long value);

    /** Returns the member with a given number. */
    long select(long index);
}
