package org.lzseq.amplicon;

import java.util.List;
import org.lzseq.input.table.PairFile;

/**
 * One primer pair, as the search takes it.
 *
 * @param forward the forward primer, or its alternatives
 * @param minLength the shortest product, primers included
 */
public record Assay(String name, List<String> forward, List<String> reverse, int minLength, int maxLength) {
    public static final int LONGEST_PRODUCT = PairFile.LONGEST_PRODUCT;

    /** The bits that number one pair's primers. */
    static final int PRIMER_BITS = 6;

    public static final int MOST_PRIMERS = 1 << PRIMER_BITS;

    int primers() {
        return forward.size() + reverse.size();
    }
}
