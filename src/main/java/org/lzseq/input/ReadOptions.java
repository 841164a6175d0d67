package org.lzseq.input;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lzseq.sequence.SequenceType;

/**
 * How sequence files are read.
 *
 * @param required the alphabet that every letter must be in, or null
 * @param mateSuffixes whether the mates of SAM and BAM get /1 and /2 after their names
 * @param budget the most memory for the whole process, which a decompressor must keep within
 */
public record ReadOptions(
        @Nullable SequenceType required, boolean mateSuffixes, Consumer<String> warnings, long budget) {
    /** Sets no budget. */
    public ReadOptions(@Nullable SequenceType required, boolean mateSuffixes, Consumer<String> warnings) {
        this(required, mateSuffixes, warnings, Long.MAX_VALUE);
    }
}
