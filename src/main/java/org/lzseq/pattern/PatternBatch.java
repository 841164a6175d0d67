package org.lzseq.pattern;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lzseq.input.matrix.CountMatrix;

/**
 * The patterns of one search, all of one kind, parsed and checked against the alphabet. Patterns are numbered from 0 in
 * the order given. This is all that ordering and writing hits need to know of them. Thread-safe.
 */
public interface PatternBatch {
    int size();

    String name(int pattern);

    /** Returns what the {@code pattern} column shows. */
    String text(int pattern);

    /** Returns 2 if the minus strand is searched too, or else 1. */
    int strands();

    /** Returns the length of a pattern's shortest possible hit. */
    int minLength(int pattern);

    /** Returns the most by which any hit exceeds its pattern's shortest, or {@link Integer#MAX_VALUE} if nothing limits that. */
    int widestSpread();

    /** Returns the most errors, such as mismatches, that a hit can have. */
    int mostErrors();

    /** Returns what its errors are called. */
    default String errorsInWords() {
        return "mismatches";
    }

    /** Returns what the user should know about these patterns before any is searched. */
    default List<String> warnings() {
        return List.of();
    }

    /** Returns the letters that a pattern expects at each position, for a report to draw, if it has such counts. */
    default @Nullable CountMatrix profile(int pattern) {
        return null;
    }

    /** Returns the rules in a few words, for a report. */
    String rulesInWords();

    /** Tells whether exactly one string matches, so that a hit can be written without reading the text. */
    default boolean isPlain(int pattern) {
        return false;
    }

    /** Returns the forward-strand symbols of every hit of a plain pattern on a strand, where 1 is minus. */
    default byte[] symbols(int pattern, int strand) {
        throw new UnsupportedOperationException("the pattern is not plain");
    }
}
