package org.lzseq.amplicon;

import java.util.List;
import org.lzseq.input.table.PairFile;
import org.lzseq.succinct.PackedArray;

/**
 * One primer pair, as the search takes it.
 *
 * @param forward the forward primer, or its alternatives
 * @param minLength the shortest product, primers included
 */
public record Assay(String name, List<String> forward, List<String> reverse, int minLength, int maxLength) {

    /** The bits that number one pair's primers. */
    static final int PRIMER_BITS = PackedArray.width(PairFile.MOST_PRIMERS - 1);

    int primers() {
        return forward.size() + reverse.size();
    }
}
