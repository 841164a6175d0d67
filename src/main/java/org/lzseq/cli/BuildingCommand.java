package org.lzseq.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lzseq.IndexBuilder;
import picocli.CommandLine.Option;

/** A command that builds an index, or may have to build a temporary one. */
abstract class BuildingCommand extends Subcommand {
    static final String MATE_SUFFIXES = "Add /1 and /2 to the names of mates in SAM and BAM.";

    @Option(names = "--mate-suffixes", order = 79, description = MATE_SUFFIXES)
    boolean mateSuffixes;

    @Option(
            names = "--max-memory",
            paramLabel = "SIZE",
            order = 80,
            description =
                    "Bound the memory of building, JVM included, as in 512m or 4g. A query's heap is bounded too.")
    @Nullable
    String maxMemory;

    @Option(
            names = "--tmp-dir",
            paramLabel = "DIR",
            order = 81,
            description = "Folder for temporary files (default: beside a new index, otherwise $TMPDIR).")
    @Nullable
    Path temporaryFolder;

    final IndexBuilder builder() throws IOException {
        IndexBuilder builder =
                new IndexBuilder().mateSuffixes(mateSuffixes).threads(threads).listener(console);
        if (maxMemory != null) {
            builder.maxMemory(Sizes.parse(maxMemory));
        }
        if (temporaryFolder != null) {
            if (!Files.isDirectory(temporaryFolder)) {
                throw new IOException(temporaryFolder + ": no such folder for --tmp-dir");
            }
            builder.temporaryFolder(temporaryFolder);
        }
        return builder;
    }

    /** Adds to each SOURCE the index beside it, which may be read in its place. */
    static List<Path> withIndexes(List<Path> sources) {
        List<Path> files = new ArrayList<>(sources);
        sources.forEach(source -> files.add(Path.of(source + ".lzi")));
        return files;
    }
}
