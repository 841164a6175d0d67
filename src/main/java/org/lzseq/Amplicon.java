package org.lzseq;

/**
 * One product of a primer pair. Positions count from 0 on the forward strand, and include both primers.
 *
 * @param pair the pair's place among those given
 * @param record the number of the record
 * @param end the position after the last; over a circular origin it exceeds the record's length
 * @param minus whether the forward primer of an {@code F-R} product is on the minus strand
 * @param primers {@code F-R}, or {@code F-F} or {@code R-R} for a product of one primer alone
 * @param forwardMismatches those of the product's first primer, as its strand reads
 * @param reverseMismatches those of its last primer
 */
public record Amplicon(
        int pair,
        int record,
        long start,
        long end,
        boolean minus,
        String primers,
        int forwardMismatches,
        int reverseMismatches) {}
