package org.lzseq.input;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lzseq.sequence.SequenceType;

/**
 * How sequence files are read.
 *
 * @param required the alphabet that every letter must be in, or null
 * @param mateSuffixes whether the mates of SAM and BAM get /1 and /2 after their names
 */
public record ReadOptions(@Nullable SequenceType required, boolean mateSuffixes, Consumer<String> warnings) {}
