package org.lzseq.output;

import java.util.List;
import org.lzseq.primitive.ByteBuilder;

/** What one kind of pattern adds to a row about a hit: its columns after {@code matched}, and BED's score. Thread-safe. */
public interface HitColumns {
    /** Adds no column, and scores every hit with its errors. */
    HitColumns NONE = new HitColumns() {};

    /** The column {@code mismatches}. */
    HitColumns MISMATCHES = new HitColumns() {
        @Override
        public List<String> names() {
            return List.of("mismatches");
        }

        @Override
        public void append(int pattern, int errors, int from, int length, ByteBuilder row) {
            row.add('\t').number(errors);
        }
    };

    default List<String> names() {
        return List.of();
    }

    /** Appends each column after a tab. The hit's letters, reading as the pattern does, stand in the row already. */
    default void append(int pattern, int errors, int from, int length, ByteBuilder row) {}

    /** Tells whether {@link #score} reads the letters. If not, they need not be fetched. */
    default boolean scoresLetters() {
        return false;
    }

    /** Returns BED's score. */
    default int score(int pattern, int errors, byte[] letters, int from, int length) {
        return errors;
    }
}
