package org.lzseq.motif;

/** One strand of one pattern; strand 1 is minus. */
record Target(int motif, int strand, Shape shape) {}
