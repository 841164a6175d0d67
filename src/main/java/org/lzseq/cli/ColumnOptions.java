package org.lzseq.cli;

import org.jspecify.annotations.Nullable;
import org.lzseq.MotifReader;
import picocli.CommandLine.Option;

/** The options that choose the columns of a pattern table. */
final class ColumnOptions {
    @Option(
            names = "--pattern-column",
            paramLabel = "NAME|N",
            order = 2,
            description = "The table's column of patterns, by heading or number.")
    @Nullable
    String patternColumn;

    @Option(names = "--name-column", paramLabel = "NAME|N", order = 2, description = "The table's column of names.")
    @Nullable
    String nameColumn;

    boolean areGiven() {
        return patternColumn != null || nameColumn != null;
    }

    MotifReader applyTo(MotifReader reader) {
        if (patternColumn != null) {
            reader.patternColumn(patternColumn);
        }
        return nameColumn == null ? reader : reader.nameColumn(nameColumn);
    }
}
