package org.lzseq.input.table;

import java.io.IOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lzseq.sequence.SequenceType;

/** How patterns are to be read. */
public final class PatternOptions {
    /** What the text of a pattern is. */
    public enum Notation {
        /** Letters, as oligo orders, enzyme lists and search engines write them. */
        LETTERS,
        /** Letters, for a search that may or may not be literal: what could be literal is left as it is. */
        UNDECIDED,
        LITERAL,
        PROSITE,
        REGEX
    }

    /** Throws an exception that says what is wrong with a pattern, if anything is. */
    @FunctionalInterface
    public interface Check {
        void check(String name, String pattern) throws IOException;
    }

    public SequenceType type;
    public Notation notation = Notation.LETTERS;

    /** Each is a heading, or a number from 1. */
    public @Nullable String patternColumn;

    public @Nullable String nameColumn;
    public Check check = (name, pattern) -> {};
    public Consumer<String> warnings = warning -> {};
    public Consumer<String> notes = note -> {};

    public PatternOptions(SequenceType type) {
        this.type = type;
    }
}
