package org.lzseq.cli;

import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Parameters;

/** A command about one index that already exists. */
abstract class InspectingCommand extends Subcommand {
    @Parameters(paramLabel = "INDEX", description = "An index file.")
    Path index = Path.of("-");

    @Override
    final List<Path> inputs() {
        return List.of(index);
    }
}
