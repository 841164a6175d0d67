package org.lzseq.search;

import java.io.IOException;
import java.util.Arrays;
import org.lzseq.index.Corpus;
import org.lzseq.index.fm.FmSearch;
import org.lzseq.index.fm.Needles;
import org.lzseq.primitive.IntList;

/** The ranges of rows that some needles have in the FM-indexes of all parts. */
final class FmRows {
    /** Takes a row of a part. */
    @FunctionalInterface
    interface Visitor {
        void visit(int part, long row, int mismatches) throws IOException;
    }

    /** A range is this many ints: the range of its needle before it or -1, its part, first row, size and mismatches. */
    private static final int RANGE = 5;

    private final IntList ranges = new IntList();

    /** By needle: its latest range, or -1. */
    private final int[] lastRanges;

    private final long[] counts;

    /** Searches for them. */
    FmRows(Corpus corpus, Needles needles) {
        lastRanges = new int[needles.size()];
        counts = new long[needles.size()];
        Arrays.fill(lastRanges, -1);
        for (int number = 0; number < corpus.parts().size(); number++) {
            int part = number;
            new FmSearch(corpus.fm(part), needles, (needle, from, to, errors) -> add(needle, part, from, to, errors))
                    .run();
        }
    }

    private void add(int needle, int part, int from, int to, int mismatches) {
        int at = ranges.size();
        int[] range = ranges.resize(at + RANGE);
        range[at] = lastRanges[needle];
        range[at + 1] = part;
        range[at + 2] = from;
        range[at + 3] = to - from;
        range[at + 4] = mismatches;
        lastRanges[needle] = at;
        counts[needle] += Integer.toUnsignedLong(to - from);
    }

    long count(int needle) {
        return counts[needle];
    }

    void forEach(int needle, Visitor visitor) throws IOException {
        for (int at = lastRanges[needle]; at >= 0; at = ranges.get(at)) {
            long first = Integer.toUnsignedLong(ranges.get(at + 2));
            for (long row = first, end = first + Integer.toUnsignedLong(ranges.get(at + 3)); row < end; row++) {
                visitor.visit(ranges.get(at + 1), row, ranges.get(at + 4));
            }
        }
    }
}
